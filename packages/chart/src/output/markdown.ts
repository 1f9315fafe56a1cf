const CODE_SPAN = /(?<!`)(?<fence>`+)(?!`).*?(?<!`)\k<fence>(?!`)/;
const LINK_TARGET = /(?<=\[.*\])\((?:[^\s()]|\([^\s()]*\))*(?: "[^"]*")?\)/;
const AUTOLINK = /<(?:(?:https?|ftp|oci):\/\/|mailto:|[\w.+-]+@(?=[\w-]+\.))[^\s<>]+>/;
/** GitHub makes a link of this, in which a backslash would show. */
const BARE_URL = /\bhttps?:\/\/[^\s<>*`[\]\\]*[\p{L}\d/]/u;
/** Between two letters, an underscore marks nothing. */
const MARK = /(?<mark>[\\`*~<$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;))/u;

const KEPT_OR_MARK = new RegExp(
  [CODE_SPAN, LINK_TARGET, AUTOLINK, BARE_URL, MARK].map(({ source }) => source).join("|"),
  "gu",
);

/** Text on one line that shows as typed, apart from its code spans and links. */
export function inline(text: string): string {
  return text
    .trim()
    .replace(/\s*[\r\n]\s*/g, " ")
    .replace(KEPT_OR_MARK, (match, _fence, mark) =>
      mark === undefined ? match : mark === "<" ? "&lt;" : `\\${mark}`,
    );
}

/** The same where a line starts, so that it opens no heading, quotation, list or definition of a link. */
export function paragraph(text: string): string {
  return inline(text).replace(/^(?=[#>+-]|\[[^\]]*\]:)|(?<=^\d+)(?=[.)](?: |$))/, "\\");
}

/** A code span, with more backticks around it than stand together inside. */
export function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, gap] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + gap + text + gap + fence;
}

/** A row of a table. */
export function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}
