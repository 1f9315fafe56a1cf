import { array, descendants, formOf, literal, object, outcomes } from "../programs/nodes.js";
import { programSource } from "../programs/source.js";
import { fits, isScalar } from "../programs/types.js";
import { judge } from "./judge.js";

const CANDIDATES = 30;
const ROUNDS = 12;
const SIMPLEST = { string: ["a"], integer: [1], number: [1], boolean: [true, false], scalar: ["a"] };

/** The number of a program's nodes. */
export const sizeOf = (program) => descendants(program).length;

/**
 * Failures of one trial, each with the smallest program found that fails in the same way on the same values. A round
 * renders the candidates of all failures in one chart, since starting Helm costs more than rendering.
 */
export function shrink(checkout, failures) {
  const states = failures.map((failure) => ({ failure, tried: new Set() }));
  for (let round = 0; round < ROUNDS; round++) {
    const programs = new Map();
    const owners = [];
    const runs = [];
    for (const state of states) {
      const { helm, values, usesSet } = state.failure;
      for (const candidate of untried(state)) {
        if (!runs.some((run) => run.helm === helm && run.values === values))
          runs.push({ helm, values, usesSet, ids: [] });
        runs.find((run) => run.helm === helm && run.values === values).ids.push(owners.length);
        programs.set(owners.push(state) - 1, candidate);
      }
    }
    if (programs.size === 0) break;
    for (const verdict of judge(checkout, failures[0].trial, programs, runs)) {
      const state = owners[verdict.id];
      if (
        state?.failure.outcome === verdict.outcome &&
        sizeOf(verdict.program) < sizeOf(state.failure.program)
      )
        state.failure = verdict;
    }
  }
  return states.map(({ failure }) => failure);
}

/** Some of the smaller programs, from the smallest to the largest. */
function untried({ failure: { program, outcome }, tried }) {
  if (outcome === "does not stop") return [];
  const alone = descendants(program)
    .filter((at) => at.type.kind !== "pieces" && !["spread", "values"].includes(at.op) && at.value !== null)
    .map((at) => object([["out", at]]));
  const size = sizeOf(program);
  const smaller = [...alone, ...variants(program, "document")].filter(
    (one) => sizeOf(one) < size && isClosed(one),
  );
  const bySource = new Map(smaller.map((one) => [programSource(one), one]));
  const fresh = [...bySource]
    .filter(([source]) => !tried.has(source))
    .sort(([, a], [, b]) => sizeOf(a) - sizeOf(b));
  // Each candidate that stops Helm costs a run of its own.
  const step = Math.ceil(fresh.length / (outcome === "Helm fails" ? CANDIDATES / 6 : CANDIDATES));
  const chosen = fresh.filter((_, index) => index % step === 0);
  for (const [source] of chosen) tried.add(source);
  return chosen.map(([, one]) => one);
}

function isClosed(at, bound = []) {
  if (at.op === "variable") return bound.includes(at.name);
  if (at.op === "call") return at.args.every((arg, index) => isClosed(arg, index === 0 ? at.binds : bound));
  return at.args.every((arg, index) =>
    isClosed(arg, index === 1 && at.binds ? [...bound, ...at.binds] : bound),
  );
}

/** The node with one part made simpler. Where its `role` is "printed", nothing depends on its type. */
function* variants(at, role) {
  if (role !== "document") yield* replacements(at, role === "printed");
  // Another text may be no YAML.
  if (["yamlText", "unquoted", "blockScalar"].includes(at.op)) return;
  if (
    ["array", "lines", "and", "or", "str"].includes(at.op) ||
    (role && ["object", "merge"].includes(at.op))
  ) {
    for (const index of at.args.length > 1 ? at.args.keys() : []) {
      const parts = ["args", "keys", "pieces"].filter((part) => at[part]);
      yield { ...at, ...Object.fromEntries(parts.map((part) => [part, at[part].toSpliced(index, 1)])) };
    }
  }
  for (const [index, arg] of at.args.entries()) {
    const handsOn = index > 0 && ["when", "withValue", "bind", "const", "each"].includes(at.op);
    const isBody = role === "printed" && at.op === "call" && index === 0;
    const inner =
      role && (["object", "array"].includes(at.op) || isBody ? "printed" : handsOn ? role : undefined);
    const isTested =
      ["not", "and", "or", "isSet"].includes(at.op) || (index === 0 && ["when", "withValue"].includes(at.op));
    for (const variant of variants(arg, inner)) {
      if (at.name === "dig" && index === 1) continue;
      if (isTested && formOf(variant) === "written" && variant.type.kind !== "boolean") continue;
      yield { ...at, args: at.args.with(index, variant) };
    }
  }
}

function replacements(at, isPrinted) {
  if (["spread", "spliced", "entry"].includes(at.op) || outcomes(at).some(({ op }) => op === "entry"))
    return [];
  const loops = (one) => outcomes(one).some(({ op }) => op === "each" || op === "entries");
  const isAlike = (one) => {
    if (["spread", "values", "entry"].includes(one.op) || (one.op === "literal" && one.value == null))
      return false;
    if (isPrinted) return one.type.kind !== "pieces" && (one.op !== "entries" || at.op === "entries");
    if (at.type.kind === "pieces") return isScalar(one.type);
    const keepsForm = formOf(one) === "reference" || formOf(one) === formOf(at) || isScalar(one.type);
    const keepsNature = !at.type.nature || one.type.nature === at.type.nature;
    return (
      fits(one.type, at.type) && keepsForm && keepsNature && !loops(one) && !(loops(at) && at.type.item?.item)
    );
  };
  const simplest = at.type.kind === "list" ? [array([])] : (SIMPLEST[at.type.kind] ?? []).map(literal);
  return [...descendants(at).slice(1), ...simplest].filter(isAlike);
}
