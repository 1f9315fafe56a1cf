import { isDeepStrictEqual } from "node:util";
import type { Helm } from "@helmgen/test-kit";
import { diffArrays } from "diff";
import { Lexer } from "yaml";
import type { Imported } from "./charts.js";
import { type Figure, tally } from "./figure.js";

/** For each file, a fault unless Helm reads `texts` as it reads the original. */
export function dataFaults(
  helm: Helm,
  files: readonly Imported[],
  texts: readonly string[],
): (string | undefined)[] {
  const before = helm.read(files.map(({ bytes }) => bytes));
  const after = helm.read(texts);
  return files.map(({ name }, index) => {
    const data = before[index] ?? {};
    if (Object.keys(data).join() === "Error") return `${name}: Helm cannot read it`;
    return isDeepStrictEqual(data, after[index] ?? {}) ? undefined : name;
  });
}

export function sameData(helm: Helm, files: readonly Imported[]): Figure {
  const written = files.map((file) => file.written);
  return tally(`Helm ${helm.version} reads the same data`, dataFaults(helm, files, written));
}

export function linesOf(text: string): string[] {
  return text ? text.replace(/\n$/, "").split("\n") : [];
}

/** The comments of a file, in no order. A line of a block scalar is none, though it start with `#`. */
export function commentsOf(text: string): string[] {
  const lexemes = [...new Lexer().lex(text)];
  const comments = lexemes.filter((lexeme, index) => lexeme.startsWith("#") && lexemes[index - 1] !== "\x1f");
  return comments.map((comment) => comment.trimEnd()).sort();
}

/** How many of the parts of each original are still in the text written for it, in the same order. */
export function kept(
  name: string,
  target: number,
  files: readonly Pick<Imported, "name" | "bytes" | "written">[],
  partsOf: (text: string) => string[],
): Figure {
  let [total, passed] = [0, 0];
  const faults: string[] = [];
  for (const file of files) {
    const original = partsOf(new TextDecoder().decode(file.bytes).replaceAll("\r\n", "\n"));
    const changes = diffArrays(original, partsOf(file.written));
    const lost = changes.flatMap(({ removed, value }) => (removed ? value : []));
    total += original.length;
    passed += original.length - lost.length;
    if (lost.length > 0) faults.push(`${file.name}: ${lost.length}, first ${JSON.stringify(lost[0])}`);
  }
  return { name, total, passed, target, faults };
}
