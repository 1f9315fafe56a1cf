import { SourceMap } from "node:module";
import { resolve } from "node:path";
import type { Origin } from "@helmgen/core";

/** What stack traces call the bundle. */
export const BUNDLE_NAME = "helmgen:bundle";

const POSITION = new RegExp(`${BUNDLE_NAME}:(\\d+):(\\d+)`, "g");

/** Rewrites the stacks of an error and its causes to name the user's files and lines. */
export function mapStacks(error: unknown, json: string): void {
  const map = new SourceMap(JSON.parse(json));
  for (const link of chain(error)) {
    const stack = withImportFrame(link.stack ?? "").replace(POSITION, (position, line, column) => {
      const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
      if (!("originalSource" in entry)) return position;
      return `${resolve(decodeURIComponent(entry.originalSource))}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    });
    Reflect.set(link, "stack", stack);
  }
}

/** For an import of a name that a package lacks, Node has no frame, but puts an excerpt above the message. */
function withImportFrame(stack: string): string {
  return stack.replace(
    new RegExp(`^(${BUNDLE_NAME}:\\d+)\\n.*\\n( *)\\^+\\n+(.*)`),
    (_, line, margin, message) => `${message}\n    at ${line}:${margin.length + 1}`,
  );
}

/** Whether the bundle is in the stack of an error or of its causes, before `mapStacks` has rewritten them. */
export function passesUserCode(error: unknown): boolean {
  return [...chain(error)].some(({ stack }) => stack?.includes(BUNDLE_NAME));
}

/** The innermost call from one of `sources`, in the stack of an error or else of its causes. */
export function thrownAt(error: unknown, sources: readonly string[]): Origin | undefined {
  for (const { stack = "" } of chain(error)) {
    for (const [, frame = "", line, column] of stack.matchAll(/^\s+at(.+):(\d+):(\d+)\)?$/gm)) {
      const file = sources.find((source) => frame.endsWith(` ${source}`) || frame.endsWith(`(${source}`));
      if (file) return { file, line: Number(line), column: Number(column) };
    }
  }
  return undefined;
}

function chain(error: unknown): Set<Error> {
  const links = new Set<Error>();
  for (let link = error; link instanceof Error && !links.has(link); link = link.cause) links.add(link);
  return links;
}
