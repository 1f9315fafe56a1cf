import { HelmgenError } from "@helmgen/core";
import { parse } from "../syntax/parse.js";
import type { BlockNode, BranchNode, DefineNode, ListNode, SyntaxNode, TextNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** A template file that parses. */
export interface SourceFile {
  /** From the root of the outermost chart. */
  readonly path: string;
  readonly text: string;
  readonly tree: ListNode;
  readonly definitions: Definition[];
}

/** One arm of an `if`, `with` or `range`. A missing `else` is one too. */
export interface Arm {
  readonly file: SourceFile;
  readonly node: BranchNode;
  /** 0 for the first arm, and then one for each `else`. */
  readonly position: number;
  /** The named template that it is in. */
  readonly definition: Definition | undefined;
}

export type Definition = DefineNode | BlockNode;

/** The templates of a chart and its subcharts, with a number for each arm. */
export class Sources {
  readonly files = new Map<string, SourceFile>();
  /** Named templates are shared among all charts. */
  readonly definitions = new Map<string, Definition>();
  readonly arms: Arm[] = [];
  readonly #firstArms = new Map<BranchNode, number>();
  readonly #printed = new Map<TextNode, string>();

  /** A file that does not parse is left for Helm to report. `trees` are of files that are parsed already. */
  constructor(texts: Iterable<readonly [path: string, text: string]>, trees?: ReadonlyMap<string, ListNode>) {
    for (const [path, text] of [...texts].sort(([a], [b]) => inHelmsOrder(a, b))) {
      const tree = trees?.get(path) ?? parsed(text);
      if (tree) this.#add({ path, text, tree, definitions: [] });
    }
  }

  /** The number of a block's first arm. Its others follow. */
  firstArm(node: BranchNode): number {
    return this.#firstArms.get(node) as number;
  }

  /** A text without the white space that the actions beside it trim. */
  printed(node: TextNode): string {
    return this.#printed.get(node) ?? node.text;
  }

  /** The named templates that `roots` or a string among `names` may call, at any depth. */
  called(roots: readonly SyntaxNode[], names: readonly string[]): Set<Definition> {
    const bodies = new Set([...roots, ...names.flatMap((name) => this.definitions.get(name) ?? [])]);
    for (const body of bodies) {
      for (const node of walk(body, (inner) => inner === body || inner.kind !== "define")) {
        const definition = node.kind === "string" && this.definitions.get(node.value);
        if (definition) bodies.add(definition);
      }
    }
    return new Set([...bodies].filter(isDefinition));
  }

  #add(file: SourceFile): void {
    this.files.set(file.path, file);
    const visit = (body: ListNode, definition: Definition | undefined): void => {
      for (const node of walk(body, (inner) => !isDefinition(inner))) {
        if (isDefinition(node)) {
          this.definitions.set(node.name.value, node);
          file.definitions.push(node);
          visit(node.list, node);
        }
        if (node.kind === "text") this.#printed.set(node, trimmed(node, file.text));
        if (!isBranch(node)) continue;
        this.#firstArms.set(node, this.arms.length);
        const count = node.elses.filter(({ pipe }) => pipe).length + 2;
        for (let position = 0; position < count; position++)
          this.arms.push({ file, node, position, definition });
      }
    };
    visit(file.tree, undefined);
  }
}

/** Whether Helm renders a file, and does not only take named templates from it. */
export function isRendered(path: string): boolean {
  return !/\/_[^/]*$/.test(path);
}

export function isBranch(node: SyntaxNode): node is BranchNode {
  return node.kind === "if" || node.kind === "with" || node.kind === "range";
}

export function isDefinition(node: SyntaxNode): node is Definition {
  return node.kind === "define" || node.kind === "block";
}

/** Helm reads the deepest files first and names backwards, and the last definition of a name wins. */
function inHelmsOrder(a: string, b: string): number {
  return b.split("/").length - a.split("/").length || (a < b ? 1 : -1);
}

function parsed(text: string): ListNode | undefined {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof HelmgenError) return undefined;
    throw error;
  }
}

function trimmed({ text, position }: TextNode, source: string): string {
  const { start = 0, end = 0 } = position ?? {};
  const rest = /\s-\}\}$/.test(source.slice(Math.max(0, start - 4), start)) ? text.trimStart() : text;
  return /^\{\{-\s/.test(source.slice(end, end + 4)) ? rest.trimEnd() : rest;
}
