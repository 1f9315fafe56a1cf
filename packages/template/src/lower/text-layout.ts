import { print } from "../syntax/print.js";
import type { ActionNode, BranchNode, ElseNode, ListNode, StatementNode } from "../syntax/tree.js";
import type { Action } from "./actions.js";
import { type Code, constant, pipe, pipeline } from "./code.js";

// Lays a text template out as a syntax tree: where its lines break, and which actions trim.

/** Part of a text template: literal text, hand-written source, a pipeline to print, a silent action, or a block. */
export type Piece =
  | { readonly text: string }
  | { readonly source: string }
  | Output
  | { readonly statement: Code | string }
  | Block;

interface Output {
  readonly output: Code;
  /** It stands in a block scalar, where each of its lines must be indented. */
  readonly isIndented?: boolean;
}

interface Block {
  readonly arms: readonly { readonly action: Action; readonly pieces: readonly Piece[] }[];
  /** Its text stands between its actions as it is. */
  readonly oneLine?: boolean;
}

type Nodes = readonly StatementNode[];

/** Text nodes also carry hand-written code, which may be a fragment that does not parse alone. */
const verbatim = (text: string): StatementNode => ({ kind: "text", text });
const NEWLINE = verbatim("\n");

export function listOf(nodes: Nodes): ListNode {
  return { kind: "list", nodes };
}

function action(code: Code, trimLeft = false): ActionNode {
  return { kind: "action", pipe: pipeline(code), trimLeft };
}

function statement(code: Code | string, trimLeft: boolean): StatementNode {
  return typeof code === "string" ? verbatim(`{{${trimLeft ? "-" : ""} ${code} }}`) : action(code, trimLeft);
}

function block({ arms }: Block, bodies: readonly Nodes[], trimLeft: boolean, trimsEnd = trimLeft): Nodes {
  const [opening, ...others] = arms.map((arm) => arm.action);
  const [body = [], ...otherBodies] = bodies;
  const end = { kind: "end", trimLeft: trimsEnd } as const;
  if (!opening?.pipe) return [statement(opening?.keyword ?? "", trimLeft), ...body, verbatim(print(end))];
  const elses = others.map(({ pipe }, index): ElseNode => {
    const list = listOf(otherBodies[index] ?? []);
    return pipe ? { kind: "else", keyword: "if", pipe, list, trimLeft } : { kind: "else", list, trimLeft };
  });
  const kind = opening.keyword as BranchNode["kind"];
  return [{ kind, pipe: opening.pipe, list: listOf(body), elses, end, trimLeft }];
}

/** One action a line, each trimming the newline before it. For text that has no lines of its own. */
export function compactly(pieces: readonly Piece[]): Nodes {
  const lines = linesOf(pieces);
  return lines.length > 0
    ? lines.flatMap((line) => [NEWLINE, ...line]).slice(1)
    : [action(constant(""), true)];
}

function linesOf(pieces: readonly Piece[]): Nodes[] {
  return pieces.flatMap((piece): Nodes[] => {
    if ("text" in piece) return piece.text ? [[action(constant(piece.text), true)]] : [];
    if ("source" in piece)
      return [[action(constant(""), true), verbatim(piece.source), action(constant(""))]];
    if (!("arms" in piece)) return [[statement("output" in piece ? piece.output : piece.statement, true)]];
    if (piece.oneLine)
      return [
        block(
          piece,
          piece.arms.map((arm) => asProse(arm.pieces)),
          true,
          false,
        ),
      ];
    const bodies = piece.arms.map((arm) => [
      NEWLINE,
      ...linesOf(arm.pieces).flatMap((line) => [...line, NEWLINE]),
    ]);
    return [block(piece, bodies, true)];
  });
}

/**
 * The text as it is, with actions in it. `before` is the end of the source that comes before it, and `column` is where
 * the lines of a block scalar start.
 */
export function asProse(pieces: readonly Piece[], before = "", column = 0): Nodes {
  const nodes: StatementNode[] = [];
  let text = "";
  const flush = (): void => {
    nodes.push(...escaped(text));
    text = "";
  };

  for (const piece of pieces) {
    if ("text" in piece) {
      text += piece.text;
      continue;
    }
    flush();
    const hasOwnLine = endsLine(nodes, before);
    if ("source" in piece) nodes.push(verbatim(piece.source));
    else if ("output" in piece)
      nodes.push(piece.isIndented ? indented(piece.output, column, hasOwnLine) : action(piece.output));
    else if ("arms" in piece) nodes.push(...proseBlock(piece, hasOwnLine, column));
    else nodes.push(statement(piece.statement, hasOwnLine), ...(hasOwnLine ? [NEWLINE] : []));
  }
  flush();
  return nodes;
}

function indented(text: Code, column: number, startsLine: boolean): ActionNode {
  if (startsLine) return action(pipe(text, "nindent", constant(column)), true);
  return action(pipe(text, "replace", constant("\n"), constant(`\n${" ".repeat(column)}`)));
}

const AFTER_ACTION = "}}\n";

/**
 * A block of whole lines gets its actions on lines of their own: each trims the newline before it, and the one after
 * it takes its place. That is exact only where nothing but that newline would be trimmed.
 */
function proseBlock(piece: Block, startsLine: boolean, column: number): Nodes {
  const bodies = startsLine ? piece.arms.map((arm) => asProse(arm.pieces, AFTER_ACTION, column)) : [];
  if (bodies.length > 0 && bodies.every((body) => endsLine(body, AFTER_ACTION)))
    return [
      ...block(
        piece,
        bodies.map((body) => [NEWLINE, ...body]),
        true,
      ),
      NEWLINE,
    ];
  return block(
    piece,
    piece.arms.map((arm) => asProse(arm.pieces, "", column)),
    false,
  );
}

/** Whether the source ends in one newline, with no other space before it. */
function endsLine(nodes: Nodes, before: string): boolean {
  let tail = "";
  for (let index = nodes.length - 1; index >= 0 && tail.length < 2; index--) {
    const node = nodes[index] as StatementNode;
    tail = (node.kind === "text" ? node.text : "}}") + tail;
  }
  return /^\S\n$/.test((before + tail).slice(-2));
}

/** What Go would read as an action, alone or with the action that follows, and what editors would not keep. */
const SPECIAL = /(\{*[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff]+|\{\{+|\{$)/;

function escaped(text: string): Nodes {
  return text
    .split(SPECIAL)
    .flatMap((part, index) => (index % 2 ? action(constant(part)) : part ? verbatim(part) : []));
}

/** Puts into actions the space at both ends, which `define` trims, and a first character that YAML would act on. */
export function withProtectedEnds(nodes: Nodes): Nodes {
  const start = nodes.findIndex(({ kind }) => kind !== "text");
  const end = nodes.findLastIndex(({ kind }) => kind !== "text") + 1;
  const lead = textOf(start < 0 ? nodes : nodes.slice(0, start));
  const head = /^[\s|>]*/.exec(lead)?.[0] ?? "";
  const rest = start < 0 ? lead.slice(head.length) : textOf(nodes.slice(end));
  const kept = rest.trimEnd().replace(/\{$/, "");
  const middle = start < 0 ? [] : [verbatim(lead.slice(head.length)), ...nodes.slice(start, end)];
  const protect = (text: string): Nodes => (text ? [action(constant(text))] : []);
  // A newline that the next action was to trim is out of its reach inside another.
  const isTrimmed = head.endsWith("\n") && textOf(nodes).startsWith("{{- ", head.length);
  return [
    ...protect(isTrimmed ? head.trimEnd() : head),
    ...middle,
    verbatim(kept),
    ...protect(rest.slice(kept.length)),
  ];
}

function textOf(nodes: Nodes): string {
  return print(listOf(nodes));
}
