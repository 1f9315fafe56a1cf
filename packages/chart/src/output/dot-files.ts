import { entriesOf } from "../options/rules.js";
import type { ChartOptions } from "../options/types.js";
import { OWN_PREFIX } from "../paths.js";

/** The line of .helmignore that hides what helmgen keeps in a chart's folder. */
export const OWN_FILES = `${OWN_PREFIX}*`;

/** The lines of .helmignore that every chart gets. */
export const DEFAULT_IGNORES: readonly string[] = [
  OWN_FILES,
  ".git/",
  ".gitignore",
  "node_modules/",
  ".DS_Store",
  ".idea/",
  ".vscode/",
  "*.swp",
  "*~",
];

/** The file that tells git how to check the chart out. */
export const GITATTRIBUTES = ".gitattributes";

/** With CRLF for LF, a block of text in a template would render with carriage returns. */
export const GITATTRIBUTES_TEXT =
  "# Helm renders line endings as it finds them, so git must not convert them.\n* -text\n";

/** .helmignore and .gitattributes. Without the first, the second would turn up in `.Files` and in the package. */
export function* dotFiles({ helmignore: patterns = [], files }: ChartOptions): Generator<[string, string]> {
  if (patterns === false) return;
  const hasOwn = entriesOf(files).some(([path]) => path.toLowerCase().split("/")[0] === GITATTRIBUTES);
  yield [".helmignore", helmignore(hasOwn ? patterns : [`/${GITATTRIBUTES}`, ...patterns])];
  if (!hasOwn) yield [GITATTRIBUTES, GITATTRIBUTES_TEXT];
}

function helmignore(patterns: readonly string[]): string {
  return `${["# What Helm leaves out of the chart's package.", ...DEFAULT_IGNORES, ...patterns].join("\n")}\n`;
}
