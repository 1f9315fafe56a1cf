import { formatPath, HelmgenError } from "@helmgen/core";
import type { Outcome, Problem } from "../model.js";
import { thrownAt } from "./evaluate.js";

/** Runs `work`, and turns its warnings and what it throws into problems. */
export function attempt<Output>(
  work: (onWarning: (warning: HelmgenError) => void) => Output,
): Outcome<Output> {
  const problems: Problem[] = [];
  try {
    const output = work((warning) => problems.push(toProblem("warning", warning)));
    return { output, problems };
  } catch (error) {
    return { problems: [toProblem("error", error), ...problems] };
  }
}

export function toProblem(severity: Problem["severity"], fault: unknown): Problem {
  if (!(fault instanceof HelmgenError)) return { severity, message: String(fault), place: thrownAt(fault) };
  const { path, reason, origin } = fault;
  const message = path.length > 0 ? `${formatPath(path)}: ${reason}` : reason;
  return { severity, message, place: origin ?? thrownAt(fault), path };
}
