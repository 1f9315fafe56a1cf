import { CST, Lexer } from "yaml";
import { Source } from "./source.js";

// Helm's parser is older than YAML 1.2. What it reads differently is rewritten here, for `yaml` to read alike.

const SEPARATOR = /[\u2028\u2029]/g;
const MARKERS: readonly string[] = [CST.DOCUMENT, CST.SCALAR, CST.FLOW_END];

/** The pieces of `text`, without the lexer's own markers. */
function* lexemes(text: string): Generator<{ text: string; type: CST.TokenType | null }> {
  let previous = "";
  for (const lexeme of new Lexer().lex(text)) {
    const type = previous === CST.SCALAR ? "scalar" : CST.tokenType(lexeme);
    if (!MARKERS.includes(lexeme)) yield { text: lexeme, type };
    previous = lexeme;
  }
}

/** To Helm, U+2028 and U+2029 are line breaks: they end a comment, and only quotes keep them as they are. */
export function breakAtSeparators(source: Source): Source {
  if (source.text.search(SEPARATOR) < 0) return source;
  let result = "";
  for (const { text, type } of lexemes(source.text)) {
    const quoted = type === "double-quoted-scalar" || type === "single-quoted-scalar";
    const at = text.search(quoted ? /[\s\\][\u2028\u2029]|[\u2028\u2029]\s/ : SEPARATOR);
    if (at >= 0 && type !== "comment") {
      const reason =
        "Helm takes U+2028 and U+2029 for line breaks; remove this one, or escape it in double quotes";
      throw source.error("INVALID_YAML", reason, result.length + at);
    }
    result += quoted ? text : text.replace(SEPARATOR, "\n");
  }
  return new Source(result, source.file);
}

/**
 * Helm lets the later lines of a quoted string or flow collection start in any column. This moves those of the one
 * at `offset` to the right of `indent`, or returns `undefined` if they are not what is wrong with it.
 */
export function indentContinuation(source: Source, offset: number, indent: number): Source | undefined {
  let [depth, end] = [0, offset];
  for (const { text, type } of lexemes(source.text.slice(offset))) {
    end += text.length;
    if (type === "flow-map-start" || type === "flow-seq-start") depth++;
    if (type === "flow-map-end" || type === "flow-seq-end") depth--;
    if (depth === 0) break;
  }
  const old = source.text.slice(offset, end);
  if (depth > 0 || !isClosed(old)) return undefined;
  const moved = old.replace(RegExp(`\\n(?! {${indent + 1}})(?=[^\\n])`, "g"), `\n${" ".repeat(indent + 2)}`);
  if (moved === old) return undefined;
  return new Source(source.text.slice(0, offset) + moved + source.text.slice(end), source.file);
}

/** Whether a quoted string or flow collection has its closing character. */
export function isClosed(text: string): boolean {
  return text.length > 1 && (/^['"]/.test(text) ? text.at(-1) === text[0] : /[\]}]$/.test(text));
}
