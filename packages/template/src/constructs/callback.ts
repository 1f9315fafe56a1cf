import { TemplateError } from "../errors.js";
import { toTerm } from "../model/convert.js";
import type { Term } from "../model/terms.js";

/** Calls a user's function once, and gives the term for what it returns. */
export function bodyOf(caller: string, callback: unknown, ...args: readonly unknown[]): Term {
  if (typeof callback !== "function") {
    throw new TemplateError("EXPRESSION_MISUSE", `${caller}() needs a function that returns what to write`);
  }
  const body: unknown = callback(...args);
  if (body === undefined) {
    const reason = `the function given to ${caller}() returned nothing; an object needs parentheses, as in () => ({ … })`;
    throw new TemplateError("EXPRESSION_MISUSE", reason);
  }
  return toTerm(body);
}
