import { apply } from "./formulas.js";
import type { Formula, Steps, Use } from "./types.js";

/** Where the result of a formula goes. */
interface Flow extends Omit<Use, "input"> {
  /** Only this part of the result goes there. */
  readonly part: Steps;
}

const TESTED: Flow = { conditions: [], field: undefined, through: [], part: [] };

/** Functions whose result is, or holds the members of, the arguments in this range. */
const PASSING: Readonly<Record<string, readonly [start: number, end?: number]>> = {
  ...Object.fromEntries(
    ["merge", "mergeOverwrite", "concat", "default", "coalesce", "or", "deepCopy", "tpl"].map((name) => [
      name,
      [0],
    ]),
  ),
  ...Object.fromEntries(
    ["omit", "pick", "without", "slice", "rest", "initial", "reverse", "compact", "uniq"].map((name) => [
      name,
      [0, 1],
    ]),
  ),
  required: [1],
  ternary: [0, 2],
};

/** Follows each input of a template to the field that it lands in. */
export function usesOf(template: Formula): Use[] {
  const uses = new Map<string, Use>();
  const tested = new Set<Formula>();

  const test = (formula: Formula): void => {
    if (tested.has(formula)) return;
    tested.add(formula);
    follow(formula, TESTED);
  };

  const follow = (formula: Formula, flow: Flow): void => {
    if (formula.kind === "constant") return;
    if (formula.kind === "input") {
      const { part, conditions, ...landing } = flow;
      const use = { input: [...formula.path, ...part], ...landing };
      const key = JSON.stringify(use);
      if (!uses.has(key)) uses.set(key, { ...use, conditions });
      return;
    }
    const { args } = formula;
    const name = formula.kind === "call" ? formula.name : formula.reason;
    const [first, second] = args as [Formula, Formula];
    const passing = PASSING[name];
    if (name === "if" || name === "each") {
      test(first);
      for (const [index, arm] of args.slice(1).entries())
        follow(arm, { ...flow, conditions: [...flow.conditions, index === 0 ? first : apply("not", first)] });
    } else if (passing) {
      const passed = args.slice(...passing);
      const inner = name === "merge" ? inResource(args, flow) : flow;
      for (const arg of args) passed.includes(arg) ? follow(arg, inner) : test(arg);
    } else if (name === "list") {
      for (const item of args) member(0, item, flow);
    } else if (name === "dict") {
      for (let index = 0; index < args.length; index += 2) {
        const key = args[index] as Formula;
        follow(key, { ...flow, part: [], through: [...flow.through, "key"] });
        member(stepOf(key), args[index + 1] as Formula, flow);
      }
    } else if (name === "first" && first.kind === "call" && first.name === "fromJsonArray") {
      // A value that had to pass through JSON arrives unchanged.
      const [json] = first.args as [Formula];
      const list = json.kind === "call" && json.name === "toJson" ? json.args[0] : undefined;
      follow(list ?? first, { ...flow, part: [null, ...flow.part] });
    } else if (["field", "index", "item", "first", "last"].includes(name)) {
      if (second) test(second);
      follow(first, { ...flow, part: [second ? stepOf(second) : null, ...flow.part] });
    } else {
      for (const arg of args) follow(arg, { ...flow, part: [], through: [...flow.through, name] });
    }
  };

  const member = (step: Steps[number], value: Formula, flow: Flow): void => {
    const [wanted, ...part] = flow.part;
    const { field, through } = flow;
    if (wanted === undefined) {
      // A list at the top of a template holds its documents.
      const isStep = field && through.length === 0 && (step !== 0 || field.path.length > 0);
      follow(value, isStep ? { ...flow, field: { ...field, path: [...field.path, step] } } : flow);
    } else if (wanted === null || typeof step !== "string" || wanted === step) {
      follow(value, { ...flow, part });
    }
  };

  follow(template, { ...TESTED, field: { apiVersion: undefined, kind: undefined, path: [] } });
  return [...uses.values()];
}

function stepOf(key: Formula): Steps[number] {
  return key.kind === "constant" ? (key.value as string | number) : null;
}

/** At the top of a document, notes the type that its entries give it. */
function inResource(entries: readonly Formula[], flow: Flow): Flow {
  if (flow.field?.path.length !== 0) return flow;
  const [apiVersion = flow.field.apiVersion, kind = flow.field.kind] = ["apiVersion", "kind"].map((key) =>
    entryOf(entries, key),
  );
  return { ...flow, field: { apiVersion, kind, path: [] } };
}

function entryOf(entries: readonly Formula[], key: string): Formula | undefined {
  for (const entry of entries) {
    if (entry.kind !== "call") continue;
    const [name, value] = entry.args;
    if (entry.name === "dict" && name && stepOf(name) === key) return value;
    const inner = entry.name === "merge" ? entryOf(entry.args, key) : undefined;
    if (inner) return inner;
  }
  return undefined;
}
