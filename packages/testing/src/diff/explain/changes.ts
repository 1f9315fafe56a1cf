import { usesAround } from "../../check/printed.js";
import type { Setting } from "../../check/written/changes.js";
import type { Place } from "../../check/written/suspects.js";
import { remember } from "../../data.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Side } from "../charts/side.js";
import { titleOf } from "../charts/view.js";
import { type Change, changeKey, general } from "../compare/changes.js";
import type { Comparison, Outcome } from "../comparison.js";
import type { Age, Code, Version } from "../report.js";
import { coveredChanges, mayBeChecksum } from "./checksums.js";
import type { Sighting } from "./findings.js";
import { linesAt } from "./lines.js";
import { describe, valueName } from "./messages.js";
import { idsOf, shownAs, sightingOf } from "./sightings.js";
import { flawsOnlyIn, isAt, mendedFlaws, mends } from "./validity.js";

/** What a change is known by from one scenario to the next. The end of its name tells the resources of a file apart. */
function signatureOf({ key, edit, resource }: Change): string {
  return JSON.stringify([key, edit, general(resource.name.split("-").at(-1) ?? "")]);
}

/** Whether `other` is at the place of a change. With fewer values, an item that had only an index may have a name. */
function isAlike(change: Change, other: Change): boolean {
  const steps = other.steps.map((step, index) =>
    typeof change.steps[index] === "number" && typeof step === "object" ? 0 : step,
  );
  return changeKey(other.resource, other.code, { ...other, steps }) === change.key;
}

/** Where a change is in one chart, for the forecast of the settings that it takes. */
export function placeOf(side: Side, age: Age, change: Change, { site }: Version): Place {
  const { template, field } = change.pair[age] ?? change.resource;
  const uses = usesAround(
    side.prepared.reading.usesByTemplate.get(template) ?? [],
    field.at(...change.paths[age]),
  );
  return { template, lines: linesAt(side, site), uses, message: `${change[age]}`, isStop: false };
}

/** Turns the changes between two renders into differences, each with its lines and its smallest values. */
export class ChangeExplainer {
  readonly #comparison: Comparison;
  /** The ids of the finding that each signature has led to. None if it led to none. */
  readonly #seen = new Map<string, readonly string[]>();
  readonly #keys = new Set<string>();
  readonly #checksums = new Map<string, Promise<Sighting>>();

  constructor(comparison: Comparison) {
    this.#comparison = comparison;
  }

  /** `isOwn` says that a person gave the values. */
  async explain(outcome: Outcome, changes: readonly Change[], isOwn: boolean): Promise<void> {
    const { scenario } = outcome;
    const fresh = changes.filter((change) => !this.#seen.has(signatureOf(change)));
    const steady = fresh.length > 0 ? await this.#steady(fresh, outcome) : [];
    const earlier = new Set(this.#keys);
    const checksums: [Sighting, Change[]][] = [];
    for (const change of await this.#usualFirst(steady)) {
      const sighting = await this.#sighting(change, scenario);
      const covered = mayBeChecksum(change)
        ? coveredChanges(this.#comparison.sides, sighting, outcome)
        : undefined;
      if (covered) checksums.push([sighting, covered]);
      const ids = covered
        ? undefined
        : await this.#explain(change, sighting, scenario, { isOwn, isRepeat: earlier.has(change.key) });
      if (ids) this.#seen.set(signatureOf(change), ids);
      this.#keys.add(change.key);
    }
    for (const [sighting, covered] of checksums) this.#noteChecksum(sighting, covered);
  }

  /** A difference is shown where it is seen first, and in a resource of the defaults that takes the fewest values. */
  async #usualFirst(changes: readonly Change[]): Promise<Change[]> {
    const { old } = await this.#comparison.outcome(this.#comparison.base, "withArms");
    const isUsual = ({ resource }: Change): number =>
      Number(
        old.resources.some(({ template, kind }) => template === resource.template && kind === resource.kind),
      );
    return changes.toSorted((a, b) => isUsual(b) - isUsual(a));
  }

  /** Without those that the old chart shows against itself, as it does for random values in what `tpl` is given. */
  async #steady(changes: readonly Change[], { old, scenario }: Outcome): Promise<Change[]> {
    if (changes.every(({ key }) => this.#checksums.has(key))) return [...changes];
    const resources = await this.#comparison.sides.old.again(scenario, 0);
    const own =
      resources.length > 0 ? this.#comparison.changes(old, { resources, failure: undefined }, scenario) : [];
    const unsteady = new Set(own.map(({ key }) => key));
    return changes.filter(({ key }) => !unsteady.has(key));
  }

  /** A checksum differs again with each scenario, and is looked at each time, but its lines stay the same. */
  #sighting(change: Change, scenario: Scenario): Promise<Sighting> {
    const find = (): Promise<Sighting> => sightingOf(this.#comparison.sides, change, scenario);
    return mayBeChecksum(change) ? remember(this.#checksums, change.key, find) : find();
  }

  #noteChecksum(sighting: Sighting, covered: readonly Change[]): void {
    const { findings } = this.#comparison;
    const { resource, field, restarts = [] } = sighting;
    for (const change of covered) findings.restart(this.#seen.get(signatureOf(change)) ?? [], restarts);
    if (covered.length > 0) return;
    const effect = restarts.length > 0 ? "; its pods restart once" : "";
    const message = `${resource} ${field} differs, though nothing that is compared in what it covers does${effect}`;
    findings.remark(sighting.key, { code: "CHECKSUM_ONLY", message });
  }

  /**
   * `isRepeat` says that its field has differed before, in another way. It gives `undefined` for a change that takes a
   * cluster older than Helm 3, a far-fetched value or an invalid field, as likelier inputs may still show it.
   */
  async #explain(
    change: Change,
    sighting: Sighting,
    scenario: Scenario,
    { isOwn, isRepeat }: { isOwn: boolean; isRepeat: boolean },
  ): Promise<string[] | undefined> {
    const comparison = this.#comparison;
    const { sides, findings } = comparison;
    const ids = idsOf(change, sighting);
    const isNowInvalid = flawsOnlyIn("new", change.pair).some((flaw) => isAt(flaw, change, "new"));
    if (!isNowInvalid && findings.join(ids, sighting)) return ids;

    const find = async (each: Scenario): Promise<Change | undefined> => {
      const alike = (await comparison.outcome(each)).changes.filter((other) => isAlike(change, other));
      const same = alike.filter(({ edit }) => edit === change.edit);
      const isPlain = !isRepeat && change.of === "value" && typeof change.steps.at(-1) !== "number";
      const named = same.find((each) => signatureOf(each) === signatureOf(change));
      return named ?? same[0] ?? (isPlain ? alike[0] : undefined);
    };
    const age = change.pair.old && (change.old !== undefined || !change.pair.new) ? "old" : "new";
    const place = placeOf(sides[age], age, change, sighting[age]);
    const needed = await comparison.smallest(scenario, age, place, async (each) => !!(await find(each)));
    const { plausibility } = sides[age];
    if (needed.some((each) => plausibility.isAncient(each) || (!isOwn && plausibility.isFarFetched(each))))
      return undefined;
    const smallest = comparison.scenarioOf(needed);
    // It is not there if only the copy that tells its arms shows it.
    const found = await find(smallest);
    if (!found) return [];
    // The larger scenario may have kept the resource from being validated.
    if (mendedFlaws(found.pair).some((flaw) => mends(flaw, found))) return undefined;

    const shown = shownAs(sighting, found);
    const { code, message, id } = await this.#verdict(found, needed);
    const all =
      id === undefined
        ? [...ids, ...idsOf(found, shown)].map((each) => (code === found.code ? each : code + each))
        : [id];
    findings.add(all, { code, message, scenario: smallest }, shown);
    return all;
  }

  /** What a change means, given the settings that it takes. All changes with one `id` are one difference. */
  async #verdict(
    change: Change,
    needed: readonly Setting[],
  ): Promise<{ code: Code; message: string; id?: string }> {
    const comparison = this.#comparison;
    const scenario = comparison.scenarioOf(needed);
    const isGrave = change.code === "IMMUTABLE_FIELD" || change.code === "DATA_AT_RISK";
    const isOnlyReadBy = async (age: Age, setting: Setting): Promise<boolean> => {
      const without = await comparison.outcome(comparison.without(scenario, setting.path));
      const isCause = !without.old.failure && !without.new.failure;
      return isCause && comparison.isIdle(age === "old" ? "new" : "old", scenario, setting);
    };
    for (const setting of comparison.namedOnlyBy("new", needed)) {
      const name = valueName(setting.path);
      if (await isOnlyReadBy("new", setting))
        return { code: "VALUE_ADDED", message: `${name} is new`, id: `new ${name}` };
    }
    for (const setting of isGrave ? [] : comparison.namedOnlyBy("old", needed)) {
      const name = valueName(setting.path);
      if (await isOnlyReadBy("old", setting))
        return { code: "VALUE_IGNORED", message: `${name} is no longer read`, id: `old ${name}` };
    }
    if (change.code === "IMMUTABLE_FIELD") {
      // A resource whose name is new with each release is replaced, and never updated.
      const next = await comparison.sides.new.again(scenario, 1);
      const isReplaced = next.length > 0 && !next.some((each) => titleOf(each) === titleOf(change.resource));
      if (isReplaced)
        return { code: "FIELD_CHANGED", message: describe({ ...change, code: "FIELD_CHANGED" }) };
    }
    const flaw = flawsOnlyIn("new", change.pair).find((each) => isAt(each, change, "new"));
    const isMadeUp =
      change.old === undefined && needed.some((each) => comparison.sides.new.plausibility.isSample(each));
    if (flaw && !isGrave && !isMadeUp && change.pair.old)
      return { code: "NOW_INVALID", message: `Kubernetes would now refuse it: ${flaw.problem.message}` };
    return { code: change.code, message: describe(change) };
  }
}
