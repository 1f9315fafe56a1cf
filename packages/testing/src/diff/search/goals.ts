import { isDeepStrictEqual } from "node:util";
import type { Formula } from "@helmgen/template/compiler";
import { isTruthy } from "@helmgen/template/internal";
import { getAt, remember } from "../../data.js";
import { apply, constant, input, inputsOf, type Steps } from "../../explore/formulas.js";
import type { Goal } from "../../explore/planner.js";
import type { Reading } from "../../written/read-chart.js";
import type { Route } from "../../written/routes.js";
import { AGES, both, other } from "../both.js";
import { aligned } from "../compare/items.js";
import type { Both } from "../report.js";

/** A value, and what leads to a place where it is read. */
export interface Read {
  readonly input: Steps;
  readonly conditions: Route;
}

const NOTHING = constant("");
/** A named template that differs is followed from this many of its calls. */
const CALLS = 2;
/** Of the values in an expression that differs, this many are varied. */
const INPUTS = 8;

const not = (formula: Formula): Formula => apply("not", formula);
const argsOf = (formula: Formula, name: string): readonly Formula[] | undefined =>
  formula.kind === "call" && formula.name === name ? formula.args : undefined;

/**
 * Works out where two charts are likeliest to differ, which values that only take every branch can miss: `and a b` and
 * `or a b` agree where both are true and where both are false.
 *
 * What each file prints is a formula. The old and the new are walked side by side, down to the parts that differ. Two
 * conditions give the goals that one holds and the other does not. Two expressions give the goals that their results
 * differ, and that each value in them is changed. A stop of one chart is a goal for the other, whose own stops the
 * search avoids. These are only more values to try: every render is compared in full.
 */
export class Divergences {
  readonly goals: Both<Goal[]> = both(() => []);
  /** The values in the parts that differ. */
  readonly reads: Read[] = [];
  readonly #readings: Both<Reading>;
  readonly #ids = new Map<Formula, number>();
  readonly #shapes = new Map<string, number>();
  readonly #visits = new Map<string, number>();
  readonly #known = new Set<string>();

  constructor(readings: Both<Reading>) {
    this.#readings = readings;
    for (const name of new Set(AGES.flatMap((age) => [...readings[age].printed.keys()]))) {
      const files = both((age) => {
        const file = readings[age].printed.get(name);
        return (
          file?.conditions.reduceRight((text, each) => apply("if", each, text, NOTHING), file.text) ?? NOTHING
        );
      });
      this.#visit(files.old, files.new, []);
    }
    this.#compareStops();
    this.#compareDefaults();
  }

  /** Formulas of one shape have one number, whichever chart they are from. */
  readonly #idOf = (formula: Formula): number =>
    remember(this.#ids, formula, () => {
      const shape = JSON.stringify(
        "args" in formula ? { ...formula, args: formula.args.map(this.#idOf) } : formula,
      );
      return remember(this.#shapes, shape, () => this.#shapes.size);
    });

  #visit(a: Formula, b: Formula, route: Route): void {
    const ids = [a, b].map(this.#idOf);
    const visits = this.#visits.get(`${ids}`) ?? 0;
    const isText = a.kind === "constant" && b.kind === "constant";
    if (ids[0] === ids[1] || (visits >= CALLS && !isText)) return;
    this.#visits.set(`${ids}`, visits + 1);

    if (argsOf(a, "text") || argsOf(b, "text")) this.#visitTexts(a, b, route);
    else if (["if", "each"].some((name) => argsOf(a, name) || argsOf(b, name)))
      this.#visitBlocks(a, b, route);
    else this.#visitExpressions(a, b, route);
  }

  #visitTexts(a: Formula, b: Formula, route: Route): void {
    const [before, after] = [argsOf(a, "text") ?? [a], argsOf(b, "text") ?? [b]];
    // Fixed text comes and goes with the actions between, and would put those out of step.
    for (const isFixed of [true, false]) {
      const [old, fresh] = [before, after].map((parts) =>
        parts.filter(({ kind }) => (kind === "constant") === isFixed),
      ) as [Formula[], Formula[]];
      for (const match of aligned(old.map(this.#idOf), fresh.map(this.#idOf)))
        this.#visit(old[match.old ?? -1] ?? NOTHING, fresh[match.new ?? -1] ?? NOTHING, route);
    }
  }

  /** What is in no block is taken for one whose condition always holds. */
  #visitBlocks(a: Formula, b: Formula, route: Route): void {
    const [old, fresh] = [blockOf(a), blockOf(b)];
    if (!old.test || !fresh.test || this.#idOf(old.test) !== this.#idOf(fresh.test)) {
      for (const [one, another] of [
        [old, fresh],
        [fresh, old],
      ] as const)
        if (another.test) this.#aimAtOnly(one, [...route, ...one.holds, ...another.fails]);
      this.#vary(old.test ?? NOTHING, fresh.test ?? NOTHING, route);
    }
    this.#visit(old.yes, fresh.yes, [...route, ...old.holds, ...fresh.holds]);
    this.#visit(old.no, fresh.no, [...route, ...old.fails, ...fresh.fails]);
  }

  /** A block that only one chart takes shows nothing if it prints only nulls, so it is also tried with its values set. */
  #aimAtOnly({ yes, test }: Block, taken: Route): void {
    const route = [...taken, ...waysToPrint(yes)];
    this.#aim(route, "branch");
    const tested = new Set(inputsOf(test ? [test] : []).map(String));
    const actions = (argsOf(yes, "text") ?? [yes]).filter((part) => !blockOf(part).test);
    const unset = inputsOf(actions).filter(
      (path) => path[0] === "Values" && !tested.has(`${path}`) && this.#presetOf(path, "old") === undefined,
    );
    if (unset.length > 0) this.#aim([...route, ...unset.slice(0, INPUTS).map(input)], "variation");
  }

  #visitExpressions(a: Formula, b: Formula, route: Route): void {
    this.#aim(route, "variation");
    if (a.kind === "constant" && b.kind === "constant") return;
    const args = a.kind === "call" && a.name !== "or" && a.name !== "and" ? argsOf(b, a.name) : undefined;
    const differing =
      "args" in a && a.args.length === args?.length
        ? a.args
            .map((arg, at) => [arg, args[at] as Formula] as const)
            .filter(([x, y]) => this.#idOf(x) !== this.#idOf(y))
        : [];
    if (differing.length > 0 && differing.flat().every(({ kind }) => kind !== "constant")) {
      for (const [x, y] of differing) this.#visit(x, y, route);
      return;
    }
    if (a !== NOTHING && b !== NOTHING) this.#aim([...route, apply("ne", a, b)], "variation");
    this.#vary(a, b, route);
  }

  /** The values that only one of two formulas reads come first. */
  #vary(a: Formula, b: Formula, route: Route): void {
    const paths = [...inputsOf([a]), ...inputsOf([b])]
      .filter((path) => path.length > 1)
      .map((path) => JSON.stringify(path));
    const isShared = (path: string): number => Number(paths.indexOf(path) !== paths.lastIndexOf(path));
    for (const name of [...new Set(paths)].sort((x, y) => isShared(x) - isShared(y)).slice(0, INPUTS)) {
      const path: Steps = JSON.parse(name);
      if (path[0] !== "Values") continue;
      const preset = this.#presetOf(path, "old") ?? this.#presetOf(path, "new");
      const changed = isTruthy(preset) ? [apply("ne", input(path), constant(preset))] : [];
      if (this.#aim([...route, ...changed, ...(preset === true ? [] : [input(path)])], "variation"))
        this.reads.push({ input: path, conditions: route });
    }
  }

  #compareStops(): void {
    const keyOf = (conditions: Route): string => `${conditions.map(this.#idOf)}`;
    for (const age of AGES) {
      const shared = new Set(this.#readings[other(age)].stops.map(({ conditions }) => keyOf(conditions)));
      for (const { conditions, needs } of this.#readings[age].stops) {
        if (shared.has(keyOf(conditions))) continue;
        if (age === "new" && needs?.kind === "input")
          this.reads.push({ input: needs.path, conditions: conditions.slice(1) });
        else if (!needs) this.goals[other(age)].push({ conditions, kind: "branch" });
      }
    }
  }

  /** A default that has changed shows only where it is read, and left as it is. */
  #compareDefaults(): void {
    for (const age of AGES) {
      for (const { input: path, conditions } of this.#readings[age].uses) {
        const preset = this.#presetOf(path, age);
        if (path.length < 2 || isDeepStrictEqual(preset, this.#presetOf(path, other(age)))) continue;
        const isKept = preset === undefined ? not(input(path)) : apply("eq", input(path), constant(preset));
        this.goals[age].push({ conditions: [...conditions, isKept], kind: "variation" });
      }
    }
  }

  #presetOf([root, ...steps]: Steps, age: keyof Both<unknown>): unknown {
    if (root !== "Values" || steps.includes(null)) return undefined;
    return getAt(this.#readings[age].defaults, steps as string[]) ?? undefined;
  }

  /** Adds a goal for both searches, as each knows only its own chart's values well. It says whether that is new. */
  #aim(route: Route, kind: Goal["kind"]): boolean {
    const conditions = [...new Map(route.map((condition) => [this.#idOf(condition), condition])).values()];
    const key = `${conditions.map(this.#idOf)}`;
    if (conditions.length === 0 || this.#known.has(key)) return false;
    this.#known.add(key);
    for (const age of AGES) this.goals[age].push({ conditions, kind });
    return true;
  }
}

interface Block {
  readonly test: Formula | undefined;
  readonly yes: Formula;
  readonly no: Formula;
  readonly holds: Route;
  readonly fails: Route;
}

function blockOf(formula: Formula): Block {
  const [test, yes = formula, no = NOTHING] = argsOf(formula, "if") ?? argsOf(formula, "each") ?? [];
  return { test, yes, no, holds: test ? [test] : [], fails: test ? [not(test)] : [] };
}

/** Conditions under which a text is more than white space. */
function waysToPrint(text: Formula): Route {
  const [test, yes] = argsOf(text, "if") ?? argsOf(text, "each") ?? [];
  if (test && yes) return [test, ...waysToPrint(yes)];
  const parts = argsOf(text, "text")?.filter((part) => part.kind !== "constant" || `${part.value}`.trim());
  return parts?.[0] && parts.every(({ kind }) => kind !== "constant") ? waysToPrint(parts[0]) : [];
}
