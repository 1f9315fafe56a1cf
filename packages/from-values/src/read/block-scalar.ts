import { node } from "@helmgen/core";
import { CST, type Scalar } from "yaml";
import { blockSpelling } from "../spell/spelling.js";
import type { Leaf, ValuePrefix } from "./leaf-types.js";
import type { Reader } from "./reader.js";
import { scalarValue } from "./scalars.js";

const NO_FINAL_NEWLINE =
  "the file ends without a newline, so this text has none in Helm 3 and one in Helm 4; kept as in Helm 3";

/** Reads a `|` or `>` scalar. `upTo` gives the text from its colon or dash to an offset. */
export function readBlockScalar(
  reader: Reader,
  scalar: Scalar.Parsed,
  { place, column }: ValuePrefix,
  upTo: (end: number) => string,
): Leaf {
  const token = scalar.srcToken as CST.BlockScalar;
  const { offset, source: header } = token.props[0] as CST.SourceToken;
  const headEnd = offset + header.length;
  const start = reader.source.lineEnd(headEnd) + 1;
  const digit = /\d/.exec(header)?.[0];
  const indent = digit
    ? column + Number(digit)
    : (/^ *(?=[^ \n])/m.exec(token.source)?.[0].length ?? Infinity);
  const lines =
    token.source + (digit ? spacesPast(reader.source.text, start + token.source.length, indent) : "");

  // Where the file ends inside the scalar, its last line is either text without a newline, or only indentation.
  const unended = lines.slice(lines.lastIndexOf("\n") + 1);
  const endsInText = unended.length > indent;
  const body = endsInText ? `${lines}\n` : lines.slice(0, lines.length - unended.length);
  if (body !== token.source)
    scalar.source = CST.resolveAsScalar({ ...token, indent: column, source: body }, false).value;

  let head = upTo(headEnd);
  if (endsInText && !header.includes("-")) {
    reader.warn("NO_FINAL_NEWLINE", NO_FINAL_NEWLINE, start + lines.length);
    scalar.source = scalar.source.replace(/\n$/, "");
    head = head.replace(/\+?(\d?)\+?$/, "$1-");
  }
  const data = scalarValue(reader, scalar);
  return {
    node: node(data),
    spelling: blockSpelling(head, body, data, place),
    headEnd,
    last: start + lines.length - 1,
  };
}

/** The blank lines from `offset` to the last that has more than `indent` spaces. `yaml` can miss that they are text. */
function spacesPast(text: string, offset: number, indent: number): string {
  const pattern = RegExp(`(?: *\\n)* {${indent + 1},}(?:\\n|$)`, "y");
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}
