/** The keys and list indexes that lead from a tree's root to a node. */
export type Path = readonly (string | number)[];

/** The place in a source file that made a node. Lines and columns count from 1. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly column?: number | undefined;
}

/**
 * Writes a path as it would be written in JavaScript.
 *
 * @example formatPath(["ports", 0, "app.kubernetes.io/name"]) // ports[0]["app.kubernetes.io/name"]
 */
export function formatPath(path: Path): string {
  return path.map(formatStep).join("");
}

function formatStep(step: string | number, index: number): string {
  if (typeof step !== "string" || !/^[A-Za-z_$][\w$-]*$/.test(step)) return `[${JSON.stringify(step)}]`;
  return index === 0 ? step : `.${step}`;
}

/** Writes an origin as editors and terminals read it: `chart.ts:12:5`, or `chart.ts:12`. */
export function formatOrigin({ file, line, column }: Origin): string {
  return [file, line, column].filter(Boolean).join(":");
}

/** The line of `file` that holds the character at `offset` of its `text`. */
export function originAt(file: string, text: string, offset: number): Origin {
  return { file, line: text.slice(0, offset).split("\n").length };
}
