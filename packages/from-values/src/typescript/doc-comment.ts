/**
 * A JSDoc comment, whose text can neither end it nor start a tag such as `@deprecated` or `@ts-ignore`. A `brief` one
 * has its text on the lines of its delimiters.
 */
export function docComment(text: string, indent: string, brief: boolean): string {
  const lines = text
    .replaceAll("*/", "*\\/")
    .replace(/(?<=^|[\s{*/])@/g, "\\@")
    .split(/\r\n?|[\n\u2028\u2029]/);
  const rows = lines.map((line) => `${indent} * ${line}`.trimEnd());
  if (lines.length > 1 && !brief) return `${indent}/**\n${rows.join("\n")}\n${indent} */`;
  // The compiler takes the margin from the first line of text, and would show indented lines one column short.
  const keepsMargin = lines.some((line) => /^\s/.test(line));
  const opening = keepsMargin ? [`${indent}/**`, rows[0]] : [`${indent}/** ${lines[0]}`];
  return `${[...opening, ...rows.slice(1)].join("\n")} */`;
}
