import { evaluate } from "./evaluate.js";
import { entered, resolve, rounds } from "./flow.js";
import { isSet, itemsOf, textOf, unspecified } from "./model.js";

/** What a node adds to a `str`. */
export function text(given, outer) {
  const [at, context] = resolve(given, outer);
  if (at?.op !== "each") return textOf(evaluate(at, context));
  const pieces = rounds(at, context).map((round) => text(at.args[1], round));
  return pieces.join("");
}

/** The lines that a node adds to `lines()`, without their newlines. */
export function lines(given, outer) {
  const [at, context] = resolve(given, outer);
  if (!at) return [];
  if (at.op === "each") return rounds(at, context).flatMap((round) => lines(at.args[1], round));
  if (at.op === "lines") return at.args.flatMap((line) => lines(line, context));
  if (at.op === "call") {
    context.notes.add("a named template as a line");
    return lines(at.override ?? at.args[0], entered(at, context));
  }
  const origin = at.op === "variable" && context.variables[at.name].origin;
  if (origin && at.type.kind === "string" && resolve(...origin)[0]?.op === "lines") return lines(...origin);
  if (at.op === "fallback" && at.args.every(({ type }) => type.kind === "string" && !type.untyped))
    return lines(at.args[isSet(evaluate(at.args[0], context)) ? 0 : 1], context);
  const found = at.op === "spliced" ? itemsOf(evaluate(at.args[0], context)) : [evaluate(at, context)];
  if (at.op !== "str" && found.some((line) => context.madeByLines.has(line)))
    unspecified("whether lines() are still lines after an argument or a function");
  if (found.includes(undefined)) context.notes.add("an absent line");
  return found.filter((line) => line !== undefined);
}
