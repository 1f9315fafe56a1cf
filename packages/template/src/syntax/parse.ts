import { TemplateError } from "../errors.js";
import { parseSegment, type Segment } from "./segment.js";
import { excerpt, extend, MAX_DEPTH, Source } from "./source.js";
import type { BlockNode, BranchNode, DefineNode, ElseNode, ListNode, StatementNode } from "./tree.js";

/** How a template is parsed. */
export interface ParseOptions {
  /** The file's name, for errors. The default is `template`. */
  readonly file?: string | undefined;
}

/** What depends on the blocks around a list. */
interface Context {
  readonly source: Source;
  readonly depth: number;
  readonly inLoop: boolean;
  /** The line of each definition so far that has content. */
  readonly definitions: Map<string, number>;
}

type SegmentOf<Kind extends Segment["kind"]> = Segment & { readonly kind: Kind };
type Closer = SegmentOf<"else" | "end">;

/**
 * Reads a Go template into a tree. It does not check that functions and variables exist. Text that Go refuses gives
 * a `HelmgenError` whose `origin` has the line and column, and so does nesting of more than 500 levels.
 *
 * @example
 * parse("name: {{ .Release.Name }}").nodes.map(({ kind }) => kind); // ["text", "action"]
 */
export function parse(source: string, options: ParseOptions = {}): ListNode {
  if (typeof source !== "string")
    throw new TemplateError("INVALID_VALUE", "parse takes a string; decode a file's bytes as UTF-8 first");
  const text = new Source(source, options.file);
  const [list, closer] = parseList({ source: text, depth: 0, inLoop: false, definitions: new Map() });
  if (closer) throw text.fault(`this "${closer.kind}" has no open block`, closer.position);
  return list;
}

/** Reads up to an `else`, an `end` or the end of the source. */
function parseList(context: Context): [ListNode, Closer | undefined] {
  const { source } = context;
  const start = source.here();
  const nodes: StatementNode[] = [];
  let segment = parseSegment(source);
  for (; segment && segment.kind !== "else" && segment.kind !== "end"; segment = parseSegment(source))
    nodes.push(parseStatement(segment, context));
  const position = extend(start, segment?.position.start ?? source.offset);
  return [{ kind: "list", nodes, position }, segment];
}

function parseStatement(segment: SegmentOf<StatementNode["kind"]>, context: Context): StatementNode {
  switch (segment.kind) {
    case "if":
    case "with":
    case "range":
      return parseBranch(segment, context);
    case "define":
    case "block":
      return parseDefinition(segment, context);
    case "break":
    case "continue":
      if (context.inLoop) return segment;
      throw context.source.fault(`"${segment.kind}" can only stand in the body of a range`, segment.position);
    default:
      return segment;
  }
}

function parseBody(opening: Segment, context: Context, inLoop = context.inLoop): [ListNode, Closer] {
  const { source, depth } = context;
  if (depth === MAX_DEPTH) throw source.tooDeep("blocks", opening.position);
  const [list, closer] = parseList({ ...context, depth: depth + 1, inLoop });
  if (!closer) throw source.fault(`this "${opening.kind}" has no "end"`, opening.position);
  return [list, closer];
}

function parseBranch(opening: SegmentOf<BranchNode["kind"]>, context: Context): BranchNode {
  const { source } = context;
  const [list, first] = parseBody(opening, context, context.inLoop || opening.kind === "range");
  const elses: ElseNode[] = [];
  let closer = first;
  while (closer.kind === "else") {
    const { keyword, position } = closer;
    if (elses.length > 0 && !elses.at(-1)?.keyword)
      throw source.fault('only "end" can follow a plain "else"', position);
    if (keyword && keyword !== opening.kind)
      throw source.fault(
        `"else ${keyword}" cannot continue the "${opening.kind}" of line ${opening.position.line}`,
        position,
      );
    const [body, next] = parseBody(opening, context);
    elses.push({ ...closer, list: body, position: extend(position, next.position.start) });
    closer = next;
  }
  return { ...opening, list, elses, end: closer, position: extend(opening.position, closer.position.end) };
}

function parseDefinition(opening: SegmentOf<"define" | "block">, context: Context): DefineNode | BlockNode {
  const { source, definitions } = context;
  const { kind, name, position } = opening;
  if (kind === "define" && context.depth > 0)
    throw source.fault('"define" cannot stand inside a block', position);
  const [list, end] = parseBody(opening, context, false);
  if (end.kind === "else") throw source.fault(`a "${kind}" cannot have an "else"`, end.position);
  // Go lets an empty definition stand beside another of its name.
  if (list.nodes.some(hasContent)) {
    const line = definitions.get(name.value);
    if (line) throw source.fault(`${excerpt(name.value)} is also defined on line ${line}`, position);
    definitions.set(name.value, position.line);
  }
  return { ...opening, list, end, position: extend(position, end.position.end) };
}

function hasContent(node: StatementNode): boolean {
  return node.kind === "text" ? /\P{White_Space}/u.test(node.text) : node.kind !== "comment";
}
