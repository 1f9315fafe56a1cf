import { Cursor } from "./cursor.js";
import { lex } from "./lexer.js";
import { parseString } from "./literals.js";
import { parsePipeline } from "./pipeline.js";
import type { Source } from "./source.js";
import type { Delimited, ElseNode, EndNode, Position, StatementNode, StringNode } from "./tree.js";

type WithoutBody<Node> = Node extends unknown ? Omit<Node, "list" | "elses" | "end"> : never;

/** A text, a comment or a single action. Of a node that has a body, it is the opening action alone. */
export type Segment = WithoutBody<StatementNode | ElseNode | EndNode> & { readonly position: Position };

/** Reads the next segment, with no regard for the blocks around it. Gives `undefined` at the end of the source. */
export function parseSegment(source: Source): Segment | undefined {
  const lexed = lex(source);
  if (lexed?.kind !== "tokens") return lexed;
  const { trimLeft, trimRight, position } = lexed;
  const cursor = new Cursor(source, lexed);
  const action = parseInside(cursor, { trimLeft, trimRight, position });
  if (!cursor.accept("}}")) throw cursor.expected("}}");
  return action;
}

function parseInside(cursor: Cursor, delimited: Required<Delimited>): Segment {
  const kind = cursor.peek().text;
  switch (kind) {
    case "if":
    case "with":
    case "range":
      cursor.next();
      return { kind, pipe: parsePipeline(cursor, { inRange: kind === "range" }), ...delimited };
    case "else": {
      cursor.next();
      const keyword = cursor.peek().text;
      if (keyword !== "if" && keyword !== "with") return { kind, ...delimited };
      cursor.next();
      return { kind, keyword, pipe: parsePipeline(cursor), ...delimited };
    }
    case "end":
    case "break":
    case "continue":
      cursor.next();
      return { kind, ...delimited };
    case "define":
      return { kind, name: parseName(cursor), ...delimited };
    case "block":
      return { kind, name: parseName(cursor), pipe: parsePipeline(cursor), ...delimited };
    case "template": {
      const name = parseName(cursor);
      if (cursor.peek().kind === "}}") return { kind, name, ...delimited };
      return { kind, name, pipe: parsePipeline(cursor), ...delimited };
    }
    default:
      return { kind: "action", pipe: parsePipeline(cursor), ...delimited };
  }
}

/** Reads a keyword and the template's name after it. */
function parseName(cursor: Cursor): StringNode {
  const keyword = cursor.next().text;
  const name = cursor.accept("string");
  if (!name) throw cursor.expected(`a name in quotes after "${keyword}"`);
  return parseString(cursor.source, name);
}
