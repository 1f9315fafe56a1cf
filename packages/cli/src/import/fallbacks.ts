import type { ImportReport } from "@helmgen/from-chart";

type Template = ImportReport["templates"][number];

/** Something that is wrong with a conversion. */
export interface Flaw {
  /** The same for as long as the flaw lasts. */
  readonly key: string;
  /** Ends the sentence "This stays Go code, because …". */
  readonly reason: string;
  /** The ids of the named templates at the flaw's place, and of the file that shows it, as far as they are known. */
  readonly named: readonly string[];
  readonly file?: string | undefined;
  /** The likeliest of those named templates. */
  readonly nearest?: readonly string[];
}

/** The id under which `fromChart()` leaves the schema as it was. */
export const SCHEMA = "values.schema.json";

/**
 * Decides what stays Go code. A flaw is first blamed on the smallest part that may hold it. For as long as it lasts, that
 * part is converted again and a larger one is kept: the nearest named templates, all at its place, those with all that they
 * call, its file, the file with all that it calls, and at last the whole chart.
 */
export class Fallbacks {
  readonly #steps = new Map<string, { step: number; ids: readonly string[]; reason: string }>();

  /** The option `keep` of `fromChart()`. */
  get keep(): Record<string, string> {
    return Object.fromEntries(
      [...this.#steps.values()].flatMap(({ ids, reason }) => ids.map((id) => [id, reason])),
    );
  }

  /** Takes the next step for each flaw, or with `isLastTry` the last. It is false if that changes nothing. */
  widen(flaws: readonly Flaw[], templates: readonly Template[], isLastTry: boolean): boolean {
    const before = this.keep;
    const kept = new Set([
      ...Object.keys(before),
      ...templates.flatMap(({ id, state }) => (state === "kept" ? id : [])),
    ]);
    let hasChanged = false;
    for (const flaw of new Map(flaws.map((each) => [each.key, each])).values()) {
      const choices = choicesFor(flaw, templates);
      const first = isLastTry ? choices.length - 1 : (this.#steps.get(flaw.key)?.step ?? -1) + 1;
      const step = choices.findIndex((ids, index) => index >= first && ids.some((id) => !kept.has(id)));
      if (step < 0) continue;
      this.#steps.set(flaw.key, { step, ids: choices[step] as string[], reason: flaw.reason });
      hasChanged = true;
    }
    return hasChanged;
  }
}

function choicesFor({ nearest = [], named, file }: Flaw, templates: readonly Template[]): string[][] {
  const byId = new Map(templates.map((template) => [template.id, template]));
  const known = (ids: readonly (string | undefined)[]): string[] =>
    ids.filter((id): id is string => id === SCHEMA || byId.has(id ?? ""));
  const withCallees = (ids: readonly string[]): string[] => {
    const all = new Set(ids);
    for (const id of all) for (const callee of known(byId.get(id)?.calls ?? [])) all.add(callee);
    return [...all];
  };
  const [small, large] = [known(named), known([file])];
  return [
    known(nearest),
    small,
    withCallees(small),
    large,
    withCallees([...large, ...small]),
    [...byId.keys(), SCHEMA],
  ];
}
