import { evaluate } from "./evaluate.js";
import { Mapping, textOf, unspecified } from "./model.js";
import { lines } from "./texts.js";

/** A value as Go prints it. That of a large number depends on whether it came from a file. */
function printed(value) {
  const mayHaveExponent =
    typeof value === "number" && value !== 0 && !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6);
  return mayHaveExponent ? unspecified("whether Go prints an exponent") : textOf(value);
}

/** The forms whose text YAML reads, for the texts that are drawn for them. */
export const PRINTED_TEXTS = {
  unquoted: ({ pieces }, _, operand) =>
    pieces
      ? pieces.map((piece, index) => (index > 0 ? printed(operand(index - 1)) : "") + piece).join("")
      : JSON.parse(operand(0)),
  quoted: (_at, _context, operand) => printed(operand(0)),
  // Its text is that of a value, whose data it gives without a declaration.
  yamlText({ args: [text] }, context) {
    const value = evaluate(text.args[0], context);
    if (!(value instanceof Mapping)) return value;
    return Object.assign(new Mapping(value.entries), { nulls: value.nulls, undeclaredNulls: value.nulls });
  },
  blockScalar({ header, args }, context) {
    const text = args
      .flatMap((line) => lines(line, context))
      .join("\n")
      .replace(/\n+$/, "");
    if (/key=-?\d{7}/.test(text)) unspecified("whether Go prints an exponent");
    if (text.endsWith(" ")) unspecified("spaces at the end of a block scalar");
    return header === "|" && text ? `${text}\n` : text;
  },
};
