import { TemplateError } from "./errors.js";

/** Each stage calls itself for the terms inside a term, so the depth of an expression is bounded by JavaScript's stack. */
export function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Error) || !/call stack size|too much recursion/i.test(cause.message)) throw cause;
    const reason =
      "an expression is nested too deeply; in place of hundreds of steps that each take the last one's result, " +
      "use reduce(), or give all operands to one call";
    throw new TemplateError("TOO_DEEP", reason, { cause });
  }
}
