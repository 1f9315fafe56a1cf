import { OWN_PREFIX } from "../paths.js";

/** The text of .helmignore. */
export function helmignore(patterns: readonly string[] = []): string {
  const lines = [
    "# What Helm leaves out of the chart's package.",
    `${OWN_PREFIX}*`,
    ".git/",
    ".gitignore",
    "node_modules/",
    ".DS_Store",
    ".idea/",
    ".vscode/",
    "*.swp",
    "*~",
    ...patterns,
  ];
  return `${lines.join("\n")}\n`;
}
