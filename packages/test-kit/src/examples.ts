import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadTypeScript } from "./typescript.js";

/** A `ts` code block of a Markdown page, with the `yaml` or `text` block right after or beside it, if any. */
export interface Example {
  /** The heading above it and its line. */
  readonly title: string;
  readonly code: string;
  readonly output: string | undefined;
}

const EXAMPLE = /^```ts\n([\s\S]*?)^```\n(?:\n(?:<\/td>.*\n\n)?```(?:yaml|text)\n([\s\S]*?)^```\n)?/gm;

/** The examples of a Markdown page. A block marked `ts ignore` is not one. */
export function readExamples(page: string | URL): Example[] {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(EXAMPLE)].map(({ 1: code = "", 2: output, index }) => {
    const before = text.slice(0, index);
    const prose = before.replace(/^```[\s\S]*?^```/gm, "");
    const heading = prose.match(/(?<=^#+ ).*/gm)?.at(-1) ?? "";
    return { title: `${heading} (line ${before.split("\n").length})`, code, output };
  });
}

/** Runs a TypeScript module as if it were a file in `folder`, and returns what it prints. */
export function runExample(folder: string, code: string): string {
  const ts = loadTypeScript();
  const cache = join(folder, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "example-"));
  try {
    const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023 };
    const path = join(scratch, "example.mjs");
    writeFileSync(path, ts.transpileModule(code, { compilerOptions }).outputText);
    const result = spawnSync(process.execPath, [path], { cwd: scratch, encoding: "utf8" });
    if (result.status !== 0) throw new Error(result.stderr);
    return result.stdout;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
