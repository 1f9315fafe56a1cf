import { DEFAULT_IGNORES, ignoreLines, ignorer, OWN_FILES } from "@helmgen/chart/internal";
import { type SourceChart, textIn } from "../source/chart.js";

/** How a chart's .helmignore comes along: as more patterns, or as a file that the project keeps by hand. */
export type Helmignore = { readonly patterns: readonly string[] } | { readonly file: string };

/** It stays a file where the patterns that every built chart gets would hide something that a template may read. */
export function helmignoreOf({ folder, files, texts }: SourceChart): Helmignore {
  if (folder !== "") return { patterns: [] };
  const text = textIn(files.get(".helmignore")) ?? "";
  const [hid, wouldHide] = [ignorer(text), ignorer(DEFAULT_IGNORES.join("\n"))];
  const losesFiles = [...files.keys()].some((path) => !hid(path) && wouldHide(path));
  if (losesFiles && [...texts.values()].some((each) => each.includes(".Files")))
    return { file: `${text.trimEnd()}\n${OWN_FILES}\n`.trimStart() };
  return { patterns: [...new Set(ignoreLines(text))].filter((line) => !DEFAULT_IGNORES.includes(line)) };
}
