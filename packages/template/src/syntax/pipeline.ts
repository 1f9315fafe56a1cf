import type { Cursor } from "./cursor.js";
import { parseCharacter, parseNumber, parseString } from "./literals.js";
import { excerpt, MAX_DEPTH } from "./source.js";
import type { Token } from "./tokens.js";
import type { CommandNode, OperandNode, PipeNode, VariableNode } from "./tree.js";

//   pipeline = [variable ["," variable] (":=" | "=")] command {"|" command} ["|"]
//   command  = operand {space operand}
//   operand  = term {field}
//   term     = literal | function | "." | field | variable | "(" pipeline ")"

const KEYWORDS = new Set("block break continue define else end if range template with".split(" "));
const CONSTANTS: ReadonlySet<OperandNode["kind"]> = new Set(["bool", "dot", "nil", "number", "string"]);

/** Reads a pipeline up to its `)` or `}}`. `depth` counts the parentheses around it. */
export function parsePipeline(cursor: Cursor, { inRange = false, depth = 0 } = {}): PipeNode {
  const first = cursor.peek();
  const { variables, assigns } = parseDeclaration(cursor, inRange);
  const commands = [parseCommand(cursor, depth, false)];
  while (cursor.accept("|") && !endsPipeline(cursor.peek())) commands.push(parseCommand(cursor, depth, true));
  const position = cursor.since(first);
  return variables
    ? { kind: "pipe", variables, assigns, commands, position }
    : { kind: "pipe", commands, position };
}

function parseDeclaration(cursor: Cursor, inRange: boolean): Pick<PipeNode, "variables" | "assigns"> {
  const variables: VariableNode[] = [];
  while (cursor.peek().kind === "variable" && [":=", "=", ","].includes(cursor.peek(1).kind)) {
    const { text: name, position } = cursor.next();
    variables.push({ kind: "variable", name, fields: [], position });
    const sign = cursor.next();
    if (sign.kind !== ",") return { variables, assigns: sign.kind === "=" };
    if (!inRange || variables.length > 1)
      throw cursor.source.fault(
        "too many variables: a range declares two at most, and all else one",
        sign.position,
      );
    if (cursor.peek().kind !== "variable") throw cursor.expected("a second variable");
  }
  // Go reads `range $a, $b`, which has no sign, as `range $a := $b`.
  return variables.length > 0 ? { variables, assigns: false } : {};
}

function parseCommand(cursor: Cursor, depth: number, isPiped: boolean): CommandNode {
  const first = cursor.peek();
  const head = parseOperand(cursor, depth);
  if (isPiped && CONSTANTS.has(head.kind))
    throw cursor.source.fault(
      `a value cannot be piped into ${excerpt(first.text)}, which is no function`,
      first.position,
    );
  const args = [head];
  while (cursor.peek().kind !== "|" && !endsPipeline(cursor.peek())) {
    if (!cursor.peek().spaced) throw cursor.expected("a space");
    args.push(parseOperand(cursor, depth));
  }
  return { kind: "command", args, position: cursor.since(first) };
}

function parseOperand(cursor: Cursor, depth: number): OperandNode {
  const first = cursor.peek();
  const term = parseTerm(cursor, depth);
  const fields: string[] = [];
  while (cursor.peek().kind === "field" && !cursor.peek().spaced) fields.push(cursor.next().text.slice(1));
  if (fields.length === 0) return term;

  const position = cursor.since(first);
  if (term.kind === "field" || term.kind === "variable")
    return { ...term, fields: term.fields.concat(fields), position };
  if (term.kind === "pipe" || term.kind === "identifier")
    return { kind: "chain", node: term, fields, position };
  throw cursor.source.fault(`a field cannot follow ${excerpt(first.text)}`, position);
}

function parseTerm(cursor: Cursor, depth: number): OperandNode {
  const token = cursor.next();
  const { text, position } = token;
  switch (token.kind) {
    case "field":
      return { kind: "field", fields: [text.slice(1)], position };
    case "variable":
      return { kind: "variable", name: text, fields: [], position };
    case "dot":
      return { kind: "dot", position };
    case "string":
      return parseString(cursor.source, token);
    case "character":
      return parseCharacter(cursor.source, token);
    case "number":
      return parseNumber(cursor.source, token);
    case "word":
      if (KEYWORDS.has(text))
        throw cursor.source.fault(`the keyword "${text}" can only start an action`, position);
      if (text === "true" || text === "false") return { kind: "bool", value: text === "true", position };
      return text === "nil" ? { kind: "nil", position } : { kind: "identifier", name: text, position };
    case "(": {
      if (depth === MAX_DEPTH) throw cursor.source.tooDeep("parentheses", position);
      const pipe = parsePipeline(cursor, { depth: depth + 1 });
      if (!cursor.accept(")")) throw cursor.source.fault("this ( has no closing )", position);
      return { ...pipe, position: cursor.since(token) };
    }
    default:
      throw cursor.source.fault(`expected a value or a function, found ${excerpt(text)}`, position);
  }
}

function endsPipeline({ kind }: Token): boolean {
  return kind === "}}" || kind === ")";
}
