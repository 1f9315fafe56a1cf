import type { Steps } from "../analysis/types.js";

/** Stands in a line for what only the values decide. */
export const HOLE = "\u{E000}";

/** A key or a list's dash that is still open. */
interface Level {
  readonly indent: number;
  readonly step: Steps[number];
  /** What follows a key on its line: nothing, the start of a block scalar, or its value. */
  readonly holds: "children" | "text" | "value";
}

/** The keys and dashes that the next line may stand under, outermost first. */
export type Outline = readonly Level[];

/** Where a hole in a line is. */
export interface Place {
  readonly path: Steps;
  /** It is all of the value at `path`, a part of its text, or one of its keys. */
  readonly as: "whole" | "text" | "key";
}

const LINE = /^( *)((?:-(?: +|$))*)(?:("[^"]*"|'[^']*'|[^\s"'#[{].*?) *:(?: +|$))?(.*)$/su;

/** Reads one line of YAML by its indentation alone, as the lines around it may never be printed with it. */
export function readLine(above: Outline, line: string): { outline: Outline; places: Place[] } {
  const [, spaces = "", dashes = "", key, written = ""] = LINE.exec(line) ?? [];
  const all = (text: string, place: Place): Place[] => [...text.matchAll(/\u{E000}/gu)].map(() => place);
  const last = above.at(-1);
  if (last?.holds === "text" && spaces.length > last.indent)
    return { outline: above, places: all(line, { path: pathOf(above), as: "text" }) };
  if (/^\s*(?:#|$)/.test(line)) return { outline: above, places: [] };

  const outline = above.filter(({ indent }) => indent <= spaces.length);
  // The items of a list may stand right under its key.
  const mayBeItem = (): boolean => key === undefined && (above[outline.length] ?? { step: 0 }).step === 0;
  const keepsKey = ({ step, holds }: Level): boolean =>
    step !== 0 && holds === "children" && (dashes !== "" || mayBeItem());
  for (let top = outline.at(-1); top?.indent === spaces.length && !keepsKey(top); top = outline.at(-1))
    outline.pop();
  for (const { index } of dashes.matchAll(/-/g))
    outline.push({ indent: spaces.length + index, step: 0, holds: "children" });

  const rest = written.replace(/(?:^|\s)#.*/s, "").trim();
  const places = all(key ?? "", { path: pathOf(outline), as: "key" });
  const holds = /^[|>]/.test(rest) ? "text" : rest ? "value" : "children";
  if (key !== undefined) {
    const step = key.includes(HOLE) ? null : key.replace(/^(["'])(.*)\1$/, "$2");
    outline.push({ indent: spaces.length + dashes.length, step, holds });
  } else if (dashes) {
    outline.push({ ...(outline.pop() as Level), holds: holds === "text" ? holds : "children" });
  } else if (spaces.length > (outline.at(-1)?.indent ?? Infinity)) {
    // A key whose value is indented takes no items in its own column.
    outline.push({ ...(outline.pop() as Level), holds: "value" });
  }
  const path = [...pathOf(outline), ...(rest.startsWith("[") ? [0] : [])];
  return { outline, places: [...places, ...all(rest, { path, as: rest === HOLE ? "whole" : "text" })] };
}

export function pathOf(outline: Outline): Steps {
  return outline.map(({ step }) => step);
}
