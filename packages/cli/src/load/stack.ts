import { SourceMap } from "node:module";
import { resolve } from "node:path";
import type { Origin } from "@helmgen/core";
import { formatOrigin } from "@helmgen/core/internal";

/** What stack traces call the bundle. */
export const BUNDLE_NAME = "helmgen:bundle";

const POSITION = new RegExp(`${BUNDLE_NAME}:(\\d+):(\\d+)`, "g");

/** Finds the user's file, line and column for a line and column of the bundle. The map is read when first needed. */
export function sourcePlaces(json: string): (line: number, column: number) => Origin | undefined {
  let map: SourceMap | undefined;
  return (line, column) => {
    map ??= new SourceMap(JSON.parse(json));
    const entry = map.findEntry(line - 1, column - 1);
    if (!("originalSource" in entry) || !entry.originalSource) return undefined;
    const file = resolve(decodeURIComponent(entry.originalSource));
    return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  };
}

/** Rewrites the stacks of an error and its causes to name the user's files and lines. */
export function mapStacks(error: unknown, placeAt: ReturnType<typeof sourcePlaces>): void {
  for (const link of chain(error)) {
    const stack = withImportFrame(link.stack ?? "").replace(POSITION, (position, line, column) => {
      const place = placeAt(Number(line), Number(column));
      return place ? formatOrigin(place) : position;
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
