import { inputsOf, type Steps, type Use } from "../../explore/formulas.js";
import { readFailure } from "../../helm/failure.js";
import type { Reading } from "../../written/read-chart.js";
import type { Symptom } from "./renders.js";

/**
 * The inputs that may have a part in a symptom, in rings from the likeliest outwards: those that decide whether its
 * line or field is printed, those that are printed there, and all that its file reads. `near` are the uses at its field.
 */
export function suspectsOf(
  reading: Reading,
  { document, problem }: Symptom,
  near: readonly Use[],
): Steps[][] {
  const frames = document
    ? [{ template: document.template, line: undefined }]
    : readFailure(problem.message).frames;
  const uses = frames.flatMap(({ template }) => reading.usesByTemplate.get(template) ?? []);
  const around = reading.sources.arms.flatMap(({ file, node, position }, arm) => {
    const [start, end] = [node.position?.line ?? 0, node.end.position?.line ?? 0];
    const holds = ({ template, line = 0 }: (typeof frames)[number]): boolean =>
      template === file.path && start <= line && line <= end;
    return position === 0 && frames.some(holds) ? (reading.routes.get(arm) ?? []) : [];
  });
  const close = document ? near : [];
  // What all uses of a file stand under decides whether it prints anything.
  const outermost = uses[0]?.conditions.filter((each) =>
    uses.every(({ conditions }) => conditions.includes(each)),
  );
  return [
    inputsOf(outermost ?? []),
    [
      ...inputsOf([...around.flat(), ...close.flatMap(({ conditions }) => conditions)]),
      ...close.map(({ input }) => input),
    ],
    [...inputsOf(uses.flatMap(({ conditions }) => conditions)), ...uses.map(({ input }) => input)],
  ].map((inputs) => inputs.filter((input) => input.length > 1));
}
