import { inspect } from "node:util";
import { HelmgenError, type Origin, type Path } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import { CliError } from "../errors.js";
import { readSource } from "./source.js";
import { thrownAt } from "./stack.js";

/** The same fault, with the line of the user's source that is most to blame for it. */
export function locate(error: unknown, sources: readonly string[]): unknown {
  if (error instanceof HelmgenError) {
    const origin = error.origin ? undefined : (thrownAt(error, sources) ?? declaredAt(error.path, sources));
    return origin ? relocated(error, { origin }) : error;
  }
  const origin = thrownAt(error, sources);
  if (!origin && error instanceof Error) return error;
  const reason = error instanceof Error ? String(error) : `the chart threw ${inspect(error)}`;
  return new CliError("CHART_THREW", reason, { origin, cause: error });
}

/**
 * For a warning, or a fault about a whole file, which no stack and no node gives a line: the line that has the
 * file's name as a key, if only one does.
 */
function declaredAt(path: Path, sources: readonly string[]): Origin | undefined {
  const option = path.findIndex((step) => ["templates", "crds", "files"].includes(step as string));
  if (option < 0) return undefined;
  const keys = ['"', "'"].map((quote) => `${quote}${path[option + 1]}${quote}:`);
  const lines = sources.flatMap((file) =>
    readSource(file)
      .split("\n")
      .flatMap((text, index) => (keys.some((key) => text.includes(key)) ? { file, line: index + 1 } : [])),
  );
  return lines.length === 1 ? lines[0] : undefined;
}
