import { isDeepStrictEqual } from "node:util";
import type { Helm, Random } from "@helmgen/test-kit";
import { VALUE } from "./edits.js";

export type Files = ReadonlyMap<string, string | Uint8Array>;

export const KUBE_VERSION = ["--kube-version=1.36.0"];

const TRIES = 24;

/**
 * Looks for values under which a changed line changes a template's output, by chance and with no help from the search
 * that is being measured. It varies the values that are named in the line, and in the conditions above it.
 */
export function findWitness(
  charts: readonly [Files, Files],
  template: string,
  line: number,
  helm: Helm,
  random: Random,
): object | undefined {
  const [defaults] = helm.read([charts[0].get("values.yaml") ?? ""]);
  const lines = charts.map((files) => `${files.get(template)}`.split("\n"));
  const open: string[] = [];
  for (const text of lines[0]?.slice(0, line - 1) ?? [])
    for (const [action, word] of text.matchAll(/\{\{-? *(if|with|range|define|end)\b.*?\}\}/g))
      word === "end" ? open.pop() : open.push(action);
  const pathsIn = (texts: readonly (string | undefined)[]): string[] => [
    ...new Set(texts.join().match(VALUE)),
  ];
  const [around, own] = [pathsIn(open), pathsIn(lines.map((each) => each[line - 1]))];
  const words = [...open, lines[0]?.[line - 1]].join().match(/(?<=")[\w-]+(?=")/g) ?? [];

  const outputOf = (files: Files, values: object): unknown => {
    try {
      const output = helm.render(files, { values, args: KUBE_VERSION });
      return /\/_/.test(template) ? output : output[template];
    } catch {
      return "failed";
    }
  };
  for (let count = 0; count < TRIES; count++) {
    const values: Record<string, unknown> = {};
    for (const path of [...around, ...own]) {
      const keys = path.split(".").slice(2);
      const preset = keys.reduce((holder, key) => Object(holder)[key], defaults);
      const isOwn = own.includes(path);
      if (
        random.chance(isOwn ? 0.3 : 0.1) ||
        (!isOwn && preset && typeof preset === "object" && Object.keys(preset).length > 0)
      )
        continue;
      put(values, keys, random.pick(choicesFor(preset, isOwn, words)));
    }
    const [old, fresh] = charts.map((files) => outputOf(files, values));
    const differs = old !== "failed" && !isDeepStrictEqual(old, fresh);
    if (differs && isDeepStrictEqual(old, outputOf(charts[0], values))) return values;
  }
  return undefined;
}

function choicesFor(preset: unknown, mayBeOff: boolean, words: readonly string[]): unknown[] {
  if (typeof preset === "boolean") return mayBeOff ? [true, false] : [true, true, true, false];
  if (typeof preset === "number") return [7];
  if (Array.isArray(preset)) return [["word"], [{ name: "word" }]];
  if (preset && typeof preset === "object") return [{ word: "word" }];
  return ["word", ...words, ...(mayBeOff ? ["", "123", "w".repeat(63)] : [])];
}

function put(values: Record<string, unknown>, [key = "", ...rest]: readonly string[], value: unknown): void {
  if (rest.length > 0 && typeof values[key] !== "object") values[key] = {};
  if (rest.length > 0) put(values[key] as Record<string, unknown>, rest, value);
  else values[key] ??= value;
}
