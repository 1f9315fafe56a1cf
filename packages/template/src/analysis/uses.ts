import { helmFunction } from "../functions/table.js";
import { apply, OPAQUE } from "./formulas.js";
import type { Formula, Steps, Use } from "./types.js";

/** Where the result of a formula goes. */
interface Flow extends Omit<Use, "input"> {
  /** Only this part of the result goes there. */
  readonly part: Steps;
}

const TESTED: Flow = { conditions: [], field: undefined, through: [], part: [] };

/** The arguments that the result is, or whose members it holds. */
function passedArguments(name: string, args: readonly Formula[]): readonly Formula[] | undefined {
  if (["merge", "concat", "default", "or"].includes(name)) return args;
  const passes = helmFunction(name)?.passes;
  return passes && passes.as !== "member" ? args.slice(passes.start, passes.end) : undefined;
}

/** Follows each input of a template to the field that it lands in. */
export function usesOf(template: Formula): Use[] {
  const uses = new Map<string, Use>();
  const tested = new Set<Formula>();

  const test = (formula: Formula): void => {
    if (tested.has(formula)) return;
    tested.add(formula);
    follow(formula, TESTED);
  };

  // Formulas share their parts, and a use keeps the conditions of the first way to it. Most are reached only once.
  const flows = new Map<Formula, Set<string>>();
  const isFollowed = (formula: Formula, { field, through, part }: Flow): boolean => {
    const known = flows.get(formula);
    const key = known && JSON.stringify([field, through, part]);
    if (key && known.has(key)) return true;
    flows.set(formula, key ? known.add(key) : new Set());
    return false;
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
    if (isFollowed(formula, flow)) return;
    const { args } = formula;
    const name = formula.kind === "call" ? formula.name : formula.handwritten ? OPAQUE.code : formula.reason;
    const [first, second] = args as [Formula, Formula];
    const passed = passedArguments(name, args);
    if (name === "if" || name === "each") {
      test(first);
      for (const [index, arm] of args.slice(1).entries())
        follow(arm, { ...flow, conditions: [...flow.conditions, index === 0 ? first : apply("not", first)] });
    } else if (passed) {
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
    } else if (name === "field" || name === "item" || helmFunction(name)?.passes?.as === "member") {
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
