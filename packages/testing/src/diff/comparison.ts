import type { Path } from "@helmgen/core";
import { fewest, inputOf, type Setting, scenarioOf, settingsOf } from "../check/written/changes.js";
import type { Place } from "../check/written/suspects.js";
import { getAt, isRecord, remember, setAt, startsWith, stepsOf, traverse } from "../data.js";
import { coalesce } from "../explore/inputs.js";
import type { Scenario } from "../helm/scenario.js";
import { AGES, both, bothAtOnce, other } from "./both.js";
import type { Copy, Side } from "./charts/side.js";
import { flawsBeyond, type View } from "./charts/view.js";
import { type Change, changesBetween } from "./compare/changes.js";
import type { Ignored } from "./compare/ignore.js";
import { Findings } from "./explain/findings.js";
import { mendsMisprint } from "./explain/validity.js";
import type { Age, Both } from "./report.js";

/** What both charts make of one scenario. */
export interface Outcome extends Both<View> {
  readonly scenario: Scenario;
  /** None if either chart fails. */
  readonly changes: readonly Change[];
  /** The changes that only do away with a misprint, which are not among the others. */
  readonly misprints: readonly Change[];
}

/** Renders two charts under the same values, and finds the smallest values for which something holds of them. */
export class Comparison {
  readonly sides: Both<Side>;
  readonly findings = new Findings();
  /** The scenario that sets nothing. */
  readonly base: Scenario;
  readonly #ignored: Ignored;
  readonly #defaults: unknown;
  readonly #outcomes = new Map<string, Promise<Outcome>>();
  readonly #causes: Setting[][] = [[]];
  readonly #named: Both<Set<string>>;

  constructor(sides: Both<Side>, ignored: Ignored) {
    this.sides = sides;
    this.base = sides.old.prepared.base;
    this.#ignored = ignored;
    this.#defaults = coalesce(sides.new.prepared.reading.defaults, sides.old.prepared.reading.defaults);
    this.#named = both(() => new Set());
  }

  outcome(scenario: Scenario, copy: Copy = "quick"): Promise<Outcome> {
    return remember(this.#outcomes, copy + JSON.stringify(scenario), async () => {
      const views = await bothAtOnce((age) => this.sides[age].view(scenario, copy));
      const all = this.changes(views.old, views.new, scenario);
      const misprints = all.filter(mendsMisprint);
      return { ...views, scenario, misprints, changes: all.filter((change) => !mendsMisprint(change)) };
    });
  }

  changes(
    old: Pick<View, "resources" | "failure">,
    fresh: Pick<View, "resources" | "failure">,
    { namespace }: Scenario,
  ): Change[] {
    return old.failure || fresh.failure
      ? []
      : changesBetween(old.resources, fresh.resources, namespace, this.#ignored);
  }

  settingsOf(scenario: Scenario): Setting[] {
    return settingsOf(scenario, this.base, this.#defaults);
  }

  /** The same settings in any order are one scenario, which is rendered once. */
  scenarioOf(settings: readonly Setting[]): Scenario {
    return scenarioOf(
      settings.toSorted((a, b) => (a.path.join() < b.path.join() ? -1 : 1)),
      this.base,
    );
  }

  /** The fewest settings of a scenario with which `shows` holds. One chart's `place` says which to try first. */
  async smallest(
    scenario: Scenario,
    age: Age,
    place: Place,
    shows: (scenario: Scenario) => Promise<boolean>,
  ): Promise<Setting[]> {
    const showsWith = (some: readonly Setting[]): Promise<boolean> => shows(this.scenarioOf(some));
    const settings = this.settingsOf(scenario);
    const names = new Set(settings.map((setting) => JSON.stringify(setting)));
    // One cause often has many effects, and what it renders is known.
    let enough: Setting[] | undefined;
    for (const cause of this.#causes)
      if (!enough && cause.every((each) => names.has(JSON.stringify(each))) && (await showsWith(cause)))
        enough = cause;
    if (!enough) {
      const { leading, others } = this.sides[age].forecast.suspects(place, settings, this.base);
      enough = [...leading, ...(await fewest(others, (some) => showsWith([...leading, ...some])))];
    }
    let needed = enough;
    for (const setting of enough) {
      const without = needed.filter((each) => each !== setting);
      if (await showsWith(without)) needed = without;
    }
    if (!this.#causes.includes(needed)) this.#causes.push(needed);
    return this.#trimmed(needed, showsWith);
  }

  /** Without the keys in their maps that `shows` does not need, and that no resource needs to be valid. */
  async #trimmed(
    settings: Setting[],
    shows: (some: readonly Setting[]) => Promise<boolean>,
  ): Promise<Setting[]> {
    let kept = settings;
    const staysValid = async (fewer: readonly Setting[]): Promise<boolean> => {
      const [before, after] = [
        await this.outcome(this.scenarioOf(kept)),
        await this.outcome(this.scenarioOf(fewer)),
      ];
      return AGES.every((age) => flawsBeyond(after[age], before[age]).length === 0);
    };
    const trim = async (path: Path): Promise<void> => {
      const map = getAt(kept, path);
      for (const key of isRecord(map) ? Object.keys(map) : []) {
        const fewer = setAt(kept, [...path, key], undefined);
        if (stepsOf(getAt(fewer, path)).length > 0 && (await shows(fewer)) && (await staysValid(fewer)))
          kept = fewer;
        else await trim([...path, key]);
      }
    };
    for (const index of settings.keys()) await trim([index, "value"]);
    return kept;
  }

  /** The outermost values among some settings that the templates of one chart name, and those of the other do not. */
  namedOnlyBy(age: Age, settings: readonly Setting[]): Setting[] {
    const found: Setting[] = [];
    for (const setting of settings.filter(({ path }) => path[0] === "values")) {
      const visit = (value: unknown, path: Setting["path"]): void => {
        const isOnly = (length: number): boolean => {
          const input = inputOf({ path: path.slice(0, length), value });
          return this.#names(age, input) && !this.#names(other(age), input);
        };
        const length = path.findIndex((_, index) => index > 0 && isOnly(index + 1)) + 1;
        if (length > 0 && !found.some((each) => startsWith(path, each.path)))
          found.push({ path: path.slice(0, length), value });
      };
      traverse(setting.value, visit, setting.path);
    }
    return found;
  }

  /** Whether one chart renders the same without a value. */
  async isIdle(age: Age, scenario: Scenario, { path }: Setting): Promise<boolean> {
    const [given, without] = await Promise.all([
      this.sides[age].view(scenario),
      this.sides[age].view(this.without(scenario, path)),
    ]);
    return !given.failure && !without.failure && this.changes(given, without, scenario).length === 0;
  }

  without(scenario: Scenario, path: Setting["path"]): Scenario {
    return this.scenarioOf(this.settingsOf(setAt(scenario, path, undefined)));
  }

  #names(age: Age, input: Setting["path"]): boolean {
    const named = this.#named[age];
    if (named.size === 0)
      for (const use of this.sides[age].prepared.reading.uses)
        for (const index of use.input.keys()) named.add(keyOf(use.input.slice(0, index + 1)));
    return named.has(keyOf(input));
  }
}

function keyOf(steps: readonly unknown[]): string {
  return JSON.stringify(steps.map((step) => (typeof step === "string" ? step : null)));
}
