import type { Formula, Use, WrittenUse } from "../analysis/types.js";
import { remember } from "../model/remember.js";
import { type Flow, flowsOf } from "./flows.js";
import { isCall } from "./formula-table.js";
import { HOLE, type Outline, pathOf, readLine } from "./layout.js";
import type { Route } from "./scope.js";

/** What a document says of its own type. It may say so after its first uses. */
interface ResourceType {
  apiVersion?: Formula;
  kind?: Formula;
}

/** A key that a document spells out, by the path of its map. */
interface WrittenKey {
  readonly key: string;
  readonly conditions: Route;
}

interface Hole {
  readonly formula: Formula;
  readonly conditions: Route;
}

/** The pieces of one file that are followed. Named templates that call each other multiply them. */
const MOST_PIECES = 100_000;

/**
 * Follows each input of a file to the field that it lands in. The file's text is laid out line by line, with a hole for
 * each value, and both arms of a condition start from the same place.
 */
export function landingsOf(text: Formula, enabled: Route): WrittenUse[] {
  const found: {
    flow: Flow;
    conditions: Route;
    type: ResourceType;
    path: Use["input"];
    siblings: WrittenKey[];
  }[] = [];
  let type: ResourceType = {};
  let [outline, line, holes]: [Outline, string, readonly Hole[]] = [[], "", []];
  let pieces = 0;
  /** The keys so far in each map of the document, and the conditions of the text that was written last. */
  let [keys, route]: [Map<string, WrittenKey[]>, Route] = [new Map(), enabled];
  const keysAt = (path: Use["input"]): WrittenKey[] => remember(keys, JSON.stringify(path), () => []);

  const endLine = (): void => {
    const [, key, value] = /^(apiVersion|kind): *["']?([^\s"']+)/.exec(line) ?? [];
    if (key) type[key as keyof ResourceType] ??= holes[0]?.formula ?? { kind: "constant", value };
    if (line.startsWith("---")) [type, keys, outline, line] = [{}, new Map(), [], line.slice(3).trimStart()];
    const read = readLine(outline, line);
    const own = read.outline.at(-1);
    if (own !== outline.at(-1) && typeof own?.step === "string" && /:(?: |$)/.test(line))
      keysAt(pathOf(read.outline).slice(0, -1)).push({ key: own.step, conditions: route });
    for (const [index, place] of read.places.entries()) {
      const { formula, conditions } = holes[index] as Hole;
      for (const { input, through, below } of flowsOf(formula)) {
        const isWhole = place.as === "whole";
        const flow = { input, below, through: isWhole ? through : [place.as, ...through] };
        const path = isWhole ? [...place.path, ...below] : place.path;
        // The items of a list share one path, so their keys say nothing of each other.
        const isInOneMap = isWhole && below.length === 0 && !path.includes(0);
        found.push({ flow, conditions, type, path, siblings: isInOneMap ? keysAt(path) : [] });
      }
    }
    [outline, line, holes] = [read.outline, "", []];
  };

  const write = (piece: string, indent: number, conditions: Route): void => {
    for (const [index, text] of piece.replaceAll(HOLE, "?").split(/\r?\n/).entries()) {
      if (index > 0) endLine();
      line += (index > 0 ? " ".repeat(indent) : "") + text;
      if (text.trim()) route = conditions;
    }
  };

  const print = (formula: Formula, indent: number, conditions: Route): void => {
    if (++pieces > MOST_PIECES) return;
    const [first, second, third] = ("args" in formula ? formula.args : []) as [Formula, Formula, Formula];
    const isType = /^(?:apiVersion|kind): *$/.test(line);
    if (formula.kind === "constant") {
      write(String(formula.value ?? ""), indent, conditions);
    } else if (isCall(formula, "text") && !isType) {
      for (const part of formula.args) print(part, indent, conditions);
    } else if (
      isCall(formula, "printf") &&
      first?.kind === "constant" &&
      /^[\w-]+: /.test(`${first.value}`)
    ) {
      // The format is a whole entry, and so has a part in the layout.
      for (const [index, piece] of `${first.value}`.split(/%[sdvq]/).entries()) {
        const operand = index > 0 && formula.args[index];
        if (operand) print(operand, indent, conditions);
        write(piece, indent, conditions);
      }
    } else if (isCall(formula, "each") || isCall(formula, "trim")) {
      print(second ?? first, indent, second ? [...conditions, first] : conditions);
    } else if (isCall(formula, "if") && !isType) {
      const start = [outline, line, holes] as const;
      print(second, indent, [...conditions, first]);
      if (third.kind === "constant" && !third.value) return;
      endLine();
      [outline, line, holes] = start;
      print(third, indent, [...conditions, { kind: "call", name: "not", args: [first] }]);
    } else if (
      (isCall(formula, "indent") || isCall(formula, "nindent")) &&
      first?.kind === "constant" &&
      second
    ) {
      const width = Math.max(0, Number(first.value) || 0);
      write((isCall(formula, "nindent") ? "\n" : "") + " ".repeat(width), indent, conditions);
      print(second, indent + width, conditions);
    } else {
      [line, holes] = [line + HOLE, [...holes, { formula, conditions }]];
    }
  };

  print(text, 0, enabled);
  endLine();
  const uses = new Map<string, WrittenUse>();
  for (const {
    flow,
    conditions,
    type: { apiVersion, kind },
    path,
    siblings,
  } of found) {
    const { input, through } = flow;
    const key = JSON.stringify([input, through, path, kind?.kind === "constant" && kind.value]);
    if (uses.has(key)) continue;
    const beside = siblings
      .filter((each) => each.conditions.every((one, index) => one === conditions[index]))
      .map((each) => each.key);
    uses.set(key, {
      input,
      through,
      conditions,
      field: { apiVersion, kind, path },
      ...(beside.length > 0 && { beside }),
    });
  }
  return [...uses.values()];
}
