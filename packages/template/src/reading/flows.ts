import type { Formula, Steps } from "../analysis/types.js";
import { distinct } from "./data.js";

/** How an input gets into the result of a formula. */
export interface Flow {
  readonly input: Steps;
  /** The functions that change it on the way, outermost first. */
  readonly through: readonly string[];
  /** Where it is in the result, if that is a map or a list that holds it. */
  readonly below: Steps;
}

/** Their result is one of their arguments, or has the members of some, or is YAML for the same data. */
const PASSING = new Set(["or", "merge", "concat", "toYaml", "toJson", "toPrettyJson", "uniq", "compact"]);
/** A longer chain of functions tells no more. */
const LONGEST = 3;

/** Whether an operation asks only if its operand is there, or empty. */
export function isTest(name: string): boolean {
  return ["not", "and", "or", "if", "present"].includes(name);
}

const known = new WeakMap<Formula, Flow[]>();

/** The inputs that a formula's result is made of. Those that only choose among results are left out. */
export function flowsOf(formula: Formula): readonly Flow[] {
  const flows = known.get(formula) ?? distinct(find(formula));
  known.set(formula, flows);
  return flows;
}

function find(formula: Formula): readonly Flow[] {
  if (formula.kind === "constant") return [];
  if (formula.kind === "input") return [{ input: formula.path, through: [], below: [] }];
  const { args } = formula;
  const name = formula.kind === "call" ? formula.name : formula.reason;
  const under = (step: Steps[number], member: Formula): Flow[] =>
    flowsOf(member).map((flow) => ({ ...flow, below: [step, ...flow.below] }));

  if (PASSING.has(name) || (name === "text" && args.length === 1)) return args.flatMap(flowsOf);
  if (name === "if" || name === "each") return args.slice(1).flatMap(flowsOf);
  if (name === "omit" || name === "pick") return args.slice(0, name === "omit" ? 1 : 0).flatMap(flowsOf);
  if (name === "list") return args.flatMap((item) => under(0, item));
  if (name === "dict") {
    return args.flatMap((member, index) => {
      const key = args[index - 1];
      return index % 2 ? under(key?.kind === "constant" ? String(key.value) : null, member) : [];
    });
  }
  if (name === "item" || name === "field" || name === "index") return inMember(args);
  return args.flatMap(flowsOf).map(({ input, through }) => ({
    input,
    through: [...new Set([name, ...through.slice(1 - LONGEST)])],
    below: [],
  }));
}

function inMember([of, key]: readonly Formula[]): Flow[] {
  const step = key?.kind === "constant" ? (key.value as string | number) : null;
  return flowsOf(of as Formula).flatMap((flow) => {
    const [first, ...below] = flow.below;
    if (first === undefined)
      return flow.through.length > 0 ? flow : { ...flow, input: [...flow.input, step] };
    return step === null || first === null || first === step ? { ...flow, below } : [];
  });
}
