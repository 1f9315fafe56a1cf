import type { Formula } from "@helmgen/template/compiler";
import { type Sources, walk } from "@helmgen/template/internal";
import type { SyntaxNode } from "@helmgen/template/syntax";
import type { Route } from "./routes.js";

/** What decides whether a line of a template is printed, and what it prints. */
export interface Line {
  /** The ways into the innermost arm that holds its start. None if it is in no arm. */
  readonly routes: readonly Route[];
  /** The results of its actions and conditions, for every argument that it was read with. */
  readonly results: readonly Formula[];
}

/** Looks a line up, by its file and its number. */
export function lineOf(
  sources: Sources,
  routes: ReadonlyMap<number, readonly Route[]>,
  results: ReadonlyMap<SyntaxNode, ReadonlySet<Formula>>,
  path: string,
  line: number,
): Line {
  const file = sources.files.get(path);
  if (!file) return { routes: [], results: [] };
  const lines = file.text.split("\n");
  const first = lines.slice(0, line - 1).reduce((offset, text) => offset + text.length + 1, 0);
  const text = lines[line - 1] ?? "";
  const [start, end] = [first + Math.max(0, text.search(/\S/)), first + text.length];
  const isOnLine = ({ position }: SyntaxNode): boolean =>
    !position || (position.start <= end && start < position.end);

  // The arms of a block are numbered before those within them.
  const innermost = sources.arms.findLastIndex((arm) => {
    const { position } = (arm.position === 0 ? arm.node : arm.node.elses[arm.position - 1])?.list ?? {};
    return arm.file === file && position && position.start <= start && start < position.end;
  });
  return {
    routes: routes.get(innermost) ?? [],
    results: [...walk(file.tree, isOnLine)]
      .filter(isOnLine)
      .flatMap((node) => [...(results.get(node) ?? [])]),
  };
}
