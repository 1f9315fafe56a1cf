import { armsOf, type Block, isBlock, mapArms } from "../evaluate/pieces.js";
import { implies, type Value } from "../evaluate/values.js";
import type { Margins } from "../layout/margins.js";
import { type Line, linesIn, type Row, soleOutput } from "../layout/rows.js";
import { giveUp } from "../unconvertible.js";
import { dedented, readBlockScalar } from "./block-scalars.js";
import { elided } from "./holes.js";
import { BLOCK_HEADER, formOf, isNeutral, isOver, type LineForm } from "./line-forms.js";
import { leavesOf, type Member, NULL, prints, type Shape } from "./members.js";
import { isName } from "./names.js";
import { readFlow, readKey } from "./scalars.js";
import { RowQueue } from "./split-rows.js";

/** Reads rows as YAML, by their indentation. Each key or dash takes the rows below it, and these are read in turn. */
export class YamlReader {
  readonly #margins: Margins;
  readonly #shapeOf: (value: Value) => Shape | undefined;

  constructor(margins: Margins, shapeOf: (value: Value) => Shape | undefined) {
    this.#margins = margins;
    this.#shapeOf = shapeOf;
  }

  /** `parent` is the column of the key or dash that the rows stand under. */
  read(rows: readonly Row[], parent = -1): Member[] {
    const queue = new RowQueue(rows);
    const members: Member[] = [];
    for (let row = queue.next(); row; row = queue.next()) {
      if (row.kind === "line") members.push(...this.#line(row, queue, parent));
      else if (!isBlock(row)) members.push(row);
      else members.push(mapArms(this.#withChildren(row, queue, members), (arm) => this.read(arm, parent)));
    }
    return members;
  }

  #line(line: Line, queue: RowQueue, parent: number): Member[] {
    const form = formOf(line);
    switch (form.kind) {
      case "blank":
        return [];
      case "comment":
        return [{ kind: "comment", text: elided(form.rest) }];
      case "separator":
        return isOver(form.rest)
          ? [{ kind: "separator" }]
          : giveUp("a document starts on the line of its ---");
      case "dash": {
        const first = restOf(line, form);
        const isText = BLOCK_HEADER.test(form.rest);
        const rows = isText ? [] : [first, ...queue.take((next) => this.#isDeeper(next, line.indent))];
        const body = isText ? this.#value(first, queue, line.indent) : this.#body(rows, line.indent);
        const [only, second] = body;
        const isInline = only?.kind === "splice" && !second && soleOutput(first.pieces)?.hang === undefined;
        return [{ kind: "item", body: isInline && !isOver(form.rest) ? [{ ...only, isInline }] : body }];
      }
      case "key": {
        const key = readKey(form.key, form.holes);
        const body = isOver(form.rest)
          ? this.#body(this.#children(line, queue), line.indent)
          : this.#value(restOf(line, form), queue, line.indent);
        return [...trailingComment(form.rest), { kind: "entry", key, body }];
      }
      case "value": {
        const output = soleOutput(line.pieces);
        return output
          ? [{ kind: "splice", value: output.value, isInline: false }]
          : this.#value(line, queue, parent);
      }
    }
  }

  #body(rows: readonly Row[], parent: number): Member[] {
    const members = this.read(rows, parent);
    if (!members.some(prints)) return [...members, NULL];
    return hasLooseScalar(members) ? this.#source(rows) : members;
  }

  /** The scalar or flow collection that starts with `line`, and may go on in the next rows. */
  #value(line: Line, queue: RowQueue, parent: number): Member[] {
    const { holes } = formOf(line);
    const text = holes.hide(line.pieces);
    if (BLOCK_HEADER.test(text)) {
      const rows = queue.take((next) => formOf(next).kind === "blank" || next.indent > parent);
      return [readBlockScalar(text, rows, parent, this.#margins)];
    }
    const isOpen = /^["'[{]/.test(text) && !readFlow(text, holes, this.#isName);
    const more = queue.take((next) => {
      if (isNeutral(next)) return undefined;
      const isValue = formOf(next).kind === "value";
      if (isOpen) return next.indent > parent || (isValue && !soleOutput(next.pieces));
      return next.indent > parent && isValue && soleOutput(next.pieces)?.hang === undefined;
    });
    const later = more.map((row) => (row.kind === "line" ? `\n ${holes.hide(row.pieces)}` : undefined));
    const members = later.includes(undefined)
      ? undefined
      : readFlow(text + later.join(""), holes, this.#isName);
    return members ?? this.#source([{ ...line, indent: 0 }, ...more]);
  }

  #source(rows: readonly Row[]): Member[] {
    const indents = [...linesIn(rows)].filter((line) => !isNeutral(line)).map(({ indent }) => indent);
    return [{ kind: "source", rows: dedented(rows, Math.min(...indents), this.#margins) }];
  }

  /** The rows under a key, after its `first` line if it has one. A list may have its dashes in the key's own column. */
  #children(key: Line, queue: RowQueue, first?: Line): Row[] {
    let isIndented = first && this.#indentOf(first) > key.indent;
    return queue.take((line) => {
      if (isNeutral(line)) return undefined;
      const indent = this.#indentOf(line);
      isIndented ??= indent > key.indent;
      if (indent !== key.indent) return this.#isDeeper(line, key.indent);
      const output = soleOutput(line.pieces);
      if (!output) return formOf(line).kind === "dash";
      const shape = this.#shapeOf(output.value);
      return shape ? shape === "list" : !isIndented;
    });
  }

  /** A block with, in each arm, the rows after its end that are children of what the arm leaves open. */
  #withChildren(block: Block<Row>, queue: RowQueue, before: readonly Member[]): Block<Row> {
    const lines = [...linesIn([block])].filter((line) => !isNeutral(line));
    const level = Math.min(...lines.map((line) => this.#indentOf(line)));
    const last = lines.findLast((line) => this.#indentOf(line) === level);
    const form = last && formOf(last);
    const isOpenKey = form?.kind === "key" && (isOver(form.rest) || BLOCK_HEADER.test(form.rest));
    if (!last || !(isOpenKey || form?.kind === "dash")) return block;
    const children = isOpenKey
      ? this.#children(last, queue, lines[lines.indexOf(last) + 1])
      : queue.take((line) => this.#isDeeper(line, level));
    if (children.length === 0) return block;
    if (block.kind === "repeat") return giveUp("the last key or item of a loop goes on after its end");

    const isImplied = children.every((row) => printsOnlyIf(row, block.condition));
    return mapArms(block, (arm) => {
      if ([...linesIn(arm)].some((line) => !isNeutral(line))) return [...arm, ...children];
      // Without its key, a child is a fault in the YAML, unless what stands before can take it.
      if (isImplied || !takesChildren(before.findLast(prints))) return arm;
      return giveUp("a key stands under a condition, and its children after the end");
    });
  }

  readonly #isName = (value: Value): boolean => isName(value, this.#margins.bodyOf);

  #isDeeper(line: Line, column: number): boolean | undefined {
    return isNeutral(line) ? undefined : formOf(line).kind !== "separator" && this.#indentOf(line) > column;
  }

  #indentOf({ indent, pieces: [first] }: Line): number {
    return (
      indent +
      (typeof first === "object" && first.kind === "output" ? this.#margins.of(first.value).indent : 0)
    );
  }
}

function restOf({ indent }: Line, { offset, rest, holes }: LineForm): Line {
  return { kind: "line", indent: indent + offset, pieces: holes.reveal(rest) };
}

function trailingComment(rest: string): Member[] {
  const [, text] = /^(?:[^"'#]*\s|"[^"]*"\s+)?#+ ?(.*)$/.exec(rest) ?? [];
  return text ? [{ kind: "comment", text: elided(text) }] : [];
}

function printsOnlyIf(row: Row, condition: Value): boolean {
  if (!isBlock(row)) return row.kind !== "line" || isNeutral(row);
  const isGuarded = implies(row.kind === "branch" ? row.condition : row.loop.over, condition);
  return armsOf(row)
    .slice(isGuarded ? 1 : 0)
    .flat()
    .every((inner) => printsOnlyIf(inner, condition));
}

function takesChildren(member: Member | undefined): boolean {
  if (!member) return false;
  return leavesOf([member]).some(
    (leaf) =>
      (leaf.kind === "entry" || leaf.kind === "item") &&
      leavesOf(leaf.body).some(({ kind }) => kind === "entry" || kind === "item" || kind === "blockScalar"),
  );
}

/** Whether a scalar has anything beside it, with which it makes one longer scalar. */
function hasLooseScalar(members: readonly Member[]): boolean {
  const [only, second] = members.filter(prints);
  if (!second && only?.kind === "branch") return armsOf(only).some(hasLooseScalar);
  if (!second && only?.kind !== "repeat") return false;
  return leavesOf(members).some(({ kind }) => kind === "constant" || kind === "scalar" || kind === "source");
}
