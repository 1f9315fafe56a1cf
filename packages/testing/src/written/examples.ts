import { type Outline, pathOf, readLine } from "@helmgen/template/internal";
import { childOf, isContainer, isRecord, stepsOf } from "../data.js";
import { readYaml } from "../read/yaml.js";

const COMMENT = /^\s*#/;
const EMPTY = /^(\s*)([\w.-]+):\s*(?:\{\}|\[\]|""|''|~|null)?\s*(?:#.*)?$/;

/**
 * The examples that a values file gives in comments, by the JSON of their path. One stands below a key that is empty,
 * as its content, or above or below it under the same key.
 */
export function commentedExamples(text: string): Map<string, unknown[]> {
  const lines = text.split(/\r?\n/);
  const examples = new Map<string, unknown[]>();
  let outline: Outline = [];
  for (const [index, line] of lines.entries()) {
    outline = readLine(outline, line).outline;
    const [, , key] = EMPTY.exec(line) ?? [];
    if (key === undefined) continue;
    const [above, below] = [-1, 1].map((step) => commentsFrom(lines, index, step)) as [string[], string[]];
    // Comments right above the next key are most often about that one.
    const isOwn =
      !lines[index + below.length + 1]?.trim() || /^\s*- /.test(below[0] ?? "") || isDeeper(lines, index);
    const found = [underKey(above, key), underKey(below, key), isOwn ? blockAt(below, 0) : undefined];
    const filled = found.filter((example) => (isContainer(example) ? stepsOf(example).length > 0 : example));
    if (filled.length > 0) examples.set(JSON.stringify(pathOf(outline)), filled);
  }
  return examples;
}

/** The comments next to a line, without their marks. */
function commentsFrom(lines: readonly string[], index: number, step: number): string[] {
  const comments: string[] = [];
  for (let at = index + step; COMMENT.test(lines[at] ?? ""); at += step)
    comments.push((lines[at] as string).replace(/#+/, ""));
  return step < 0 ? comments.reverse() : comments;
}

function isDeeper(lines: readonly string[], index: number): boolean {
  return indentOf(lines[index + 1]?.replace(/#+ ?/, "") ?? "") > indentOf(lines[index] ?? "");
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function underKey(comments: readonly string[], key: string): unknown {
  const start = comments.findIndex((line) => line.trimStart().startsWith(`${key}:`));
  return start < 0 ? undefined : childOf(blockAt(comments, start), key);
}

/** The map or list that starts at a line, up to the first line of prose. */
function blockAt(comments: readonly string[], start: number): unknown {
  const indent = indentOf(comments[start] ?? "");
  const isData = (line: string): boolean =>
    indentOf(line) > indent || (indentOf(line) === indent && /^\s*(?:- |[\w"][^\s]*:(?:\s|$))/.test(line));
  const rest = comments.slice(start);
  const end = rest.findIndex((line) => !isData(line));
  const [document] = readYaml(rest.slice(0, end < 0 ? undefined : end).join("\n"));
  const data = document?.problems.length === 0 ? document.data : undefined;
  const isProse =
    isRecord(data) && Object.keys(data).some((key) => /^(?:refs?|e\.g\.?|examples?|note|see)$/i.test(key));
  return isContainer(data) && !isProse ? data : undefined;
}
