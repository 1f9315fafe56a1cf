import type { Formula, Steps } from "../analysis/types.js";
import { remember } from "../model/remember.js";
import { childOf, isContainer, stepsOf } from "./data.js";
import { type Call, type FormulaTable, isCall } from "./formula-table.js";

type Step = Steps[number];

/** A loop over more items than this is read once, for any item. */
const MOST_KNOWN = 40;

/** Finds the members of maps and lists, down to the input that each stands for wherever it can. */
export class Members {
  /** The values of subcharts, as dotted paths. Helm gives each the outermost chart's `global`. */
  readonly subchartValues = new Set<string>();
  readonly #table: FormulaTable;
  readonly #selected = new Map<Formula, Map<Step, Formula>>();

  constructor(table: FormulaTable) {
    this.#table = table;
  }

  /** A field or item of `of`, or with `null` a loop's item. */
  select(of: Formula, step: Step): Formula {
    const known = remember(this.#selected, of, () => new Map<Step, Formula>());
    return remember(known, step, () => this.#select(of, step));
  }

  /** The member under a key that may be worked out. */
  at(of: Formula, key: Formula): Formula {
    if (key.kind === "constant") return this.select(of, (key.value ?? "") as string | number);
    // As in `range $key := keys .a`, with `index .a $key` inside.
    const [over] = isCall(key, "item") || isCall(key, "key") ? key.args : [];
    const keys = isCall(over, "sortAlpha") ? over.args[0] : over;
    if (over === of || (isCall(keys, "keys") && keys.args[0] === of)) return this.select(of, null);
    return this.#table.call("index", of, key);
  }

  has(of: Formula, key: Formula): Formula {
    const entries = key.kind === "constant" && this.entries(of);
    if (entries) return this.#table.constant(entries.some(([name]) => name === key));
    return this.#table.call("present", this.at(of, key));
  }

  /** The keys and members of a map or list that the template itself writes. */
  entries(of: Formula): [key: Formula, member: Formula][] | undefined {
    const table = this.#table;
    if (of.kind === "constant") {
      const steps = stepsOf(of.value);
      if (steps.length > MOST_KNOWN && Array.isArray(of.value)) return undefined;
      return steps.map((step) => [table.constant(step), table.constant(childOf(of.value, step))]);
    }
    if (isCall(of, "list")) return of.args.map((item, index) => [table.constant(index), item]);
    if (!isCall(of, "dict") || of.args.some(({ kind }, index) => index % 2 === 0 && kind !== "constant"))
      return undefined;
    return of.args.flatMap((key, index) => (index % 2 ? [] : [[key, of.args[index + 1] ?? table.nil]]));
  }

  /** Sprig's `merge`: the first map that has a key wins. */
  merge(maps: readonly Formula[]): Formula {
    const parts = maps.flatMap((map) => (isCall(map, "merge") ? map.args : map));
    const filled = [...new Set(parts)].filter((part) => this.entries(part)?.length !== 0);
    const known = filled.map((part) => this.entries(part));
    if (known.includes(undefined))
      return filled.length > 1 ? this.#table.call("merge", ...filled) : (filled[0] as Formula);
    return this.#table.call("dict", ...[...new Map(known.toReversed().flatMap((each) => each ?? []))].flat());
  }

  #select(of: Formula, step: Step): Formula {
    const table = this.#table;
    if (of.kind === "input") {
      const isGlobal = step === "global" && this.subchartValues.has(of.path.join("."));
      return table.input(isGlobal ? ["Values", step] : [...of.path, step]);
    }
    if (of.kind === "constant" && !isContainer(of.value)) return table.nil;
    const entries = step !== null && this.entries(of);
    if (entries) return entries.findLast(([key]) => key === table.constant(step))?.[1] ?? table.nil;
    const inner = of.kind === "call" ? this.#inCall(of, step) : undefined;
    return inner ?? (step === null ? table.call("item", of) : table.call("field", of, table.constant(step)));
  }

  #inCall({ name, args }: Call, step: Step): Formula | undefined {
    const table = this.#table;
    const [first, ...rest] = args as [Formula, ...Formula[]];
    const inArm = (arm: Formula): Formula => this.select(arm, step);
    switch (name) {
      case "if":
        return table.choice(first, ...(rest.map(inArm) as [Formula, Formula]));
      case "or":
        return table.choice(first, inArm(first), inArm(table.junction("or", rest)));
      case "merge":
        return step === null ? undefined : table.junction("or", args.map(inArm));
      case "omit":
      case "pick":
        if (step === null) return inArm(first);
        return rest.includes(table.constant(step)) === (name === "pick") ? inArm(first) : table.nil;
      default:
        return undefined;
    }
  }
}
