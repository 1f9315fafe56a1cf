const DASHES = /^(?:- +)+/;
const ENTRY = /^(?:"[^"]*"|'[^']*'|[^\s"':]\S*) ?:(?: |$)/;
/** `Note:` or `WARNING:` opens a sentence far more often than it is a key, and so does a word in another script. */
const LABEL = /^(?:\p{Lu}\p{Ll}*|\p{Lu}+|E\.g\.|[^\0-~]+):/u;
const NOT_PLAIN = /^(?:["'{&!]|\[(?![^\]]*\][([])|[|>][-+\d]*$)/;
const ONE_WORD = /^[!-~]+(?: +#|$)/;

/**
 * Whether a line of a comment reads as commented-out YAML. Almost any prose is valid YAML, so a parser cannot tell;
 * in doubt the answer is yes, since a long line does less harm than a broken example.
 */
export function looksLikeYaml(line: string, followsYaml: boolean): boolean {
  const content = line.trim();
  const item = content.replace(DASHES, "");
  const isIndented = /^[ \t]/.test(line);
  if (followsYaml && (isIndented || item !== content || /^(?:[\]}]|-?$)/.test(content))) return true;

  const key = ENTRY.exec(item)?.[0];
  if (key)
    return followsYaml || isIndented || !LABEL.test(key) || isValue(item.slice(key.length).trimStart());
  if (item !== content) return isValue(item) || item.startsWith("-");
  return /^[#{]/.test(content) || (isIndented && !/^(?:[*+]|\d+[.)]) /.test(content));
}

function isValue(text: string): boolean {
  return NOT_PLAIN.test(text) || ONE_WORD.test(text);
}
