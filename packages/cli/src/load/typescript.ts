import { createRequire } from "node:module";
import type { Node } from "@babel/types";

/** The syntax tree of one of the user's files, types included. Babel is loaded only now, since most builds need none. */
export function programOf(source: string, file: string): Node | undefined {
  const { parse }: typeof import("@babel/parser") = createRequire(import.meta.url)("@babel/parser");
  try {
    return parse(source, {
      sourceType: "unambiguous",
      plugins: [
        "decorators",
        "explicitResourceManagement",
        ...(/\.[cm]?ts$/.test(file) ? (["typescript"] as const) : []),
      ],
      createImportExpressions: true,
      attachComment: false,
      errorRecovery: true,
    }).program;
  } catch {
    // The bundler reports syntax errors, and a file that only it can read is merely not looked into.
    return undefined;
  }
}

/** A node's children, in the order of the source. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
  return children.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}
