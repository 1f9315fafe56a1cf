import { walk } from "@helmgen/template/internal";
import { type DefineNode, type ListNode, parse, type StatementNode } from "@helmgen/template/syntax";

/** What is converted, or stays Go code, as a whole: a file that Helm renders, or a named template. */
export interface Unit {
  readonly id: string;
  readonly kind: "manifest" | "named" | "notes";
  readonly file: string;
  readonly list: ListNode;
  /** Of a named template. */
  readonly node?: DefineNode;
  /** The comments right above a named template. */
  readonly above: readonly StatementNode[];
  /** The names of all templates that it includes. */
  readonly calls: readonly string[];
}

/** The templates of a chart. */
export interface Units {
  readonly files: readonly Unit[];
  /** In the order of their files. Of two with one name, only the one that Helm uses. */
  readonly definitions: readonly Unit[];
  /** The named templates of its subcharts and libraries, and of the charts around it. */
  readonly foreign: ReadonlyMap<string, Unit>;
  /** Each file under `templates/`. */
  readonly trees: ReadonlyMap<string, ListNode>;
}

const FOREIGN_TEMPLATE = /^(?:charts\/[^/]+\/|\.\.\/)+templates\//;

/** Parses a chart's templates, and those files of other charts that define any. */
export function readUnits(texts: ReadonlyMap<string, string>): Units {
  const files: Unit[] = [];
  const definitions: Unit[] = [];
  const trees = new Map<string, ListNode>();
  const foreign = new Map<string, Unit>();
  for (const [file, text] of [...texts].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (file.startsWith("templates/")) {
      const list = parse(text, { file });
      trees.set(file, list);
      definitions.push(...definitionsIn(list, file));
      const kind = file === "templates/NOTES.txt" ? "notes" : "manifest";
      if (!isPartial(file)) files.push({ id: file, kind, file, list, above: [], calls: callsIn(list) });
    } else if (FOREIGN_TEMPLATE.test(file) && text.includes("define")) {
      for (const unit of definitionsIn(parse(text, { file }), file)) foreign.set(unit.id, unit);
    }
  }
  return { files, definitions: winners(definitions), foreign, trees };
}

/** Helm takes the definition in the least deep file, and of those in the first by name. */
function winners(definitions: readonly Unit[]): Unit[] {
  const depth = ({ file }: Unit): number => file.split("/").length;
  const best = new Map<string, Unit>();
  for (const unit of definitions.toSorted((a, b) => depth(a) - depth(b)))
    if (!best.has(unit.id)) best.set(unit.id, unit);
  return definitions.filter((unit) => best.get(unit.id) === unit);
}

/** Helm renders no file whose name starts with `_`. */
export function isPartial(file: string): boolean {
  return /(?:^|\/)_[^/]*$/.test(file);
}

function definitionsIn({ nodes }: ListNode, file: string): Unit[] {
  return nodes.flatMap((node, index) => {
    if (node.kind !== "define") return [];
    const { list, name } = node;
    return {
      id: name.value,
      kind: "named",
      file,
      list,
      node,
      above: above(nodes, index),
      calls: callsIn(list),
    };
  });
}

/** The comments between a definition and the one before it. */
function above(nodes: readonly StatementNode[], index: number): StatementNode[] {
  let start = index;
  while (nodes[start - 1]?.kind === "comment" || nodes[start - 1]?.kind === "text") start--;
  return nodes.slice(start, index);
}

function callsIn(list: ListNode): string[] {
  const names = new Set<string>();
  for (const node of walk(list, ({ kind }) => kind !== "define")) {
    if (node.kind === "template") names.add(node.name.value);
    const [callee, name] = node.kind === "command" ? node.args : [];
    if (callee?.kind === "identifier" && callee.name === "include" && name?.kind === "string")
      names.add(name.value);
  }
  return [...names];
}

/** The names that those of the chart's files include for which `isCaller` holds, such as values for `tpl`. */
export function namesCalledIn(
  texts: ReadonlyMap<string, string>,
  isCaller: (file: string) => boolean,
): Set<string> {
  const names = new Set<string>();
  for (const [file, text] of texts) {
    if (!isCaller(file) || file.endsWith(".md")) continue;
    for (const [, name] of text.matchAll(/\b(?:include|template)\s+\\?["`]([^"`\\\s]+)/g))
      names.add(name as string);
  }
  return names;
}
