import { ChartError } from "./errors.js";

/** A chart's files: their content by path, with `/` between folders. */
export type ChartFiles = Map<string, string | Uint8Array>;

/** What the names of a build's own files start with: its record, and the folder that it stages files in. */
export const OWN_PREFIX = ".helmgen.";

/** The file that holds a chart's generated named templates. */
export const DEFINITIONS_FILE = "templates/_helmgen.tpl";

const FAULTS: readonly (readonly [pattern: RegExp, fault: string])[] = [
  [/^\/|^[a-z]:/i, "is absolute"],
  [/\\/, "has a backslash; put / between folders"],
  [/(?:^|\/)\.\.(?:\/|$)/, 'leaves its folder through ".."'],
  [/(?:^|\/)\.?(?:\/|$)/, 'has a part that is empty or "."'],
  [/[\x00-\x1f<>:"|?*]|[. ](?:\/|$)/, "is not a name that every system can store"],
  [/(?:^|\/)\.(?:git(?:\/|$)|helmgen\.)/i, "is reserved"],
];

/** What keeps `path` from naming the same file inside a chart's folder on every system, if anything does. */
export function pathFault(path: string): string | undefined {
  return FAULTS.find(([pattern]) => pattern.test(path))?.[1];
}

/** The folders that lead to `path`, outermost first. */
export function parentsOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}

/** Refuses paths that cannot all be files of one folder. */
export function checkPaths(paths: Iterable<string>): void {
  const refuse = (reason: string): never => {
    throw new ChartError("INVALID_PATH", reason);
  };
  const seen = new Map<string, string>();
  for (const path of paths) {
    const fault = pathFault(path);
    if (fault) refuse(`the path ${JSON.stringify(path)} ${fault}`);
    const folded = path.normalize().toLowerCase();
    const other = seen.get(folded);
    if (other) refuse(`${other} and ${path} are one file on macOS and Windows; rename one`);
    seen.set(folded, path);
  }
  for (const [folded, path] of seen) {
    const file = parentsOf(folded).find((parent) => seen.has(parent));
    if (file) refuse(`${seen.get(file)} is both a file and a folder of ${path}; rename one`);
  }
}
