import { descendants } from "../programs/nodes.js";
import { programSource } from "../programs/source.js";
import { SUBCHART } from "../shapes/shape.js";
import { shapeSource } from "../shapes/source.js";
import { coalesce } from "../shapes/values.js";
import { keysRead, prune } from "./prune.js";
import { sizeOf } from "./shrink.js";

const PLAIN = ["literal", "values", "variable", "field", "object", "array", "const"];

/** Lines that count how often each name occurs, the commonest first. */
export function tally(names) {
  const counts = new Map();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([name, count]) => `${String(count).padStart(7)}  ${name}`);
}

/** What went wrong, and under which of the evaluator's rules. */
export const ruleOf = ({ outcome, notes = [] }) => [outcome, ...[...notes].sort()].join("; ");

function signatureOf(failure) {
  const ops = failure.program
    ? descendants(failure.program).map(({ op, name }) => (op === "fn" ? name : op))
    : [];
  return `${ruleOf(failure)} [${[...new Set(ops)]
    .filter((op) => !PLAIN.includes(op))
    .sort()
    .join(" ")}]`;
}

/** One example, the smallest, for each group of failures that use the same constructs under the same rules. */
export function examples(checkout, failures) {
  const size = ({ program }) => (program ? sizeOf(program) : 0);
  const groups = new Map();
  for (const failure of failures.toSorted((a, b) => size(a) - size(b))) {
    const signature = signatureOf(failure);
    groups.set(signature, [...(groups.get(signature) ?? []), failure]);
  }
  return [...groups].map(
    ([signature, group]) =>
      `=== ${group.length} × ${signature}\n${example(checkout, group[0].program ? prune(checkout, group[0]) : group[0])}`,
  );
}

function example(checkout, { trial, program, helm, usesSet, values, keys, outcome, expected, actual }) {
  const named = () =>
    Object.keys(trial.shape.fields).filter((key) => new RegExp(`(?:- |'/)${key}\\b`).test(actual));
  const used = keys ?? (program ? keysRead(program) : named());
  const only = (object) => Object.fromEntries(used.map((key) => [key, object[key]]));
  const isBuilt = program && outcome !== "does not build";
  const files = isBuilt ? checkout.files(trial, new Map([[0, program]])) : {};
  const definitions = files["templates/_helmgen.tpl"]?.replace(/^#.*\n|^\{\{-? ?\/\*.*\n/gm, "") ?? "";
  return [
    `seed ${trial.seed}, Helm ${helm.version}${usesSet ? ", integers by --set" : ""}`,
    `const values = defineValues(${shapeSource(only(trial.shape.fields))});`,
    program && programSource(program),
    `given:    ${JSON.stringify(only(values))}`,
    used.includes(SUBCHART) && `subchart: ${JSON.stringify(trial.shape.subchart)}`,
    `merged:   ${JSON.stringify(only(coalesce(trial.shape, values)))}`,
    expected && `expected: ${expected}`,
    `actual:   ${actual.trim()}`,
    isBuilt &&
      `${files["templates/p0.yaml"].replace(/^#.*\n/gm, "")}${definitions}`.trim().replace(/^/gm, "  | "),
  ]
    .filter(Boolean)
    .join("\n");
}
