import { type Lines, linesIn } from "./yaml.js";

/** Ends a comment, so that it does not describe the key after it. It is not written. */
export const SEPARATOR = "---";

/** `8080:`, which ties a comment to a key that JavaScript moves to the start of its object. */
const KEY_LINE = /^\d+:$/;

/** A property or item, with the lines that go with it. */
export interface Member {
  readonly step: string;
  readonly value: unknown;
  /** The lines before it that belong to no value. */
  readonly free: string[];
  /** Its own comment. */
  readonly above: string[];
  trailing: string;
  below: string[];
}

/** What an object or array holds. */
export interface Contents {
  readonly members: readonly Member[];
  /** The free lines after the last member. */
  readonly end: readonly string[];
}

/**
 * Shares out the `yaml` lines of an object or array among its values, by the rules for a file. Of the lines between two
 * values, the indented ones at the start belong to the first, the comments that touch the second are its own, and the
 * rest are free.
 */
export function contentsOf(collection: object): Contents {
  const members: Member[] = [];
  let pending: string[] = [];

  const takeLines = (): string[] => {
    const [lines, previous] = [pending, members.at(-1)];
    pending = [];
    if (!previous) return lines;
    const outdented = lines.findIndex((line) => /^\S/.test(line));
    const indented = outdented < 0 ? lines : lines.slice(0, outdented);
    previous.below = asComments(lines.splice(0, indented.findLastIndex(Boolean) + 1));
    return lines;
  };

  const add = (step: string, value: unknown): void => {
    if (value === undefined && !Array.isArray(collection)) return;
    const lines = takeLines();
    const above = lines.splice(lines.findLastIndex((line) => line === "" || line === SEPARATOR) + 1);
    members.push({ step, value, free: asComments(lines), above: asComments(above), trailing: "", below: [] });
  };

  const entries = new Map(Object.entries(collection));
  const placed = new Set(Array.isArray(collection) ? [] : [...entries.values()].flatMap(keyLinesIn));
  const addLines = ({ lines, trailing }: Lines): void => {
    const previous = members.at(-1);
    if (trailing && previous) previous.trailing = asComments(lines).join(" ").trimStart();
    else {
      for (const line of lines) {
        if (placed.has(line)) add(line.slice(0, -1), entries.get(line.slice(0, -1)));
        else pending.push(line);
      }
    }
  };

  for (const [step, value] of entries) {
    const lines = linesIn(value);
    if (lines) addLines(lines);
    else if (!placed.has(`${step}:`)) add(step, value);
  }
  return { members, end: asComments(takeLines()) };
}

function keyLinesIn(value: unknown): string[] {
  const { lines = [], trailing = false } = linesIn(value) ?? {};
  return trailing ? [] : lines.filter((line) => KEY_LINE.test(line));
}

/** Lines as they are written: text that lacks its `#` gets one. */
function asComments(lines: readonly string[]): string[] {
  return lines.filter((line) => line !== SEPARATOR).map((line) => line.replace(/^[ \t]*(?=[^ \t#])/, "$&# "));
}
