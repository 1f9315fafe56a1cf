import type { Branch } from "../evaluate/pieces.js";
import { argumentsOf, tested } from "../evaluate/values.js";
import { type Field, itemOf } from "../kubernetes/fields.js";
import { untrimmed } from "../plan/structures.js";
import { giveUp } from "../unconvertible.js";
import { keyOf, leavesOf, type Member, prints, type Shape, shapeOf } from "../yaml/members.js";
import { type Code, comments, NOTHING } from "./code.js";
import { array, object } from "./collections.js";
import { choose, isTestOf, truthOf } from "./conditions.js";
import { write } from "./expressions.js";
import { writeLines } from "./lines.js";
import { writeItems } from "./lists.js";
import { writeEntries } from "./mappings.js";
import { writeBlockScalar, writeScalar, writeSplice } from "./scalars.js";
import { writeFail } from "./text.js";
import { ABSENT, ANY, isOnly, mayBe, unionOf } from "./types.js";
import type { Writer } from "./writer.js";

/** The value that members make. */
export function writeData(members: readonly Member[], field: Field | undefined, writer: Writer): Code {
  const own = members.filter((member) => member.kind !== "comment" && (prints(member) || fails(member)));
  const [only, second] = own;
  if (!only) return NOTHING;
  if (second || only.kind === "entry" || only.kind === "item" || only.kind === "repeat")
    return writeCollection(members, field, writer);
  const code = writeSole(only, field, writer);
  return code === NOTHING ? code : { ...code, text: comments(notesOf(members)) + code.text };
}

/** Whether a member can stop the render. */
export function fails(member: Member): boolean {
  return leavesOf([member]).some(({ kind }) => kind === "fail");
}

function notesOf(members: readonly Member[]): string[] {
  return members.flatMap((member) => (member.kind === "comment" ? member.text : []));
}

function writeSole(member: Member, field: Field | undefined, writer: Writer): Code {
  switch (member.kind) {
    case "constant":
      // To Kubernetes a null field is an absent one, and its types have no null.
      return member.value === null && field ? NOTHING : writeScalar(member, field, writer);
    case "scalar":
      return writeScalar(member, field, writer);
    case "splice":
      return writeSplice(member, field, false, writer);
    case "empty":
      return member.shape === "list" ? array([]) : object([]);
    case "blockScalar":
      return writeBlockScalar(member, writer);
    case "source":
      return writer.call("yamlText", [writeLines(member.rows, writer)], ANY, "reference");
    case "fail":
      return writeFail(member.message, writer);
    case "branch":
      return writeBranch(member, field, writer);
    default:
      return giveUp("a document starts inside a value");
  }
}

function writeBranch(branch: Branch<Member>, field: Field | undefined, writer: Writer): Code {
  const { condition, body, otherwise } = branch;
  const arm = (members: readonly Member[]): Code => writeData(members, field, writer);
  if (loopsOverWhatItTests(branch, writer)) {
    const loop = arm(body);
    return otherwise.length > 0 ? loop : writer.call("omitEmpty", [loop], unionOf(loop.type, ABSENT));
  }
  if (!printsWhatItTests(branch))
    return choose(
      condition,
      () => arm(body),
      () => arm(otherwise),
      writer,
    );
  const code = arm(body);
  const isExact = [code, write(tested(condition), writer)].every(
    ({ type }) => !mayBe(type, "integer", "number", "boolean"),
  );
  if (isExact) return writer.call("omitEmpty", [code], unionOf(code.type, ABSENT));
  return choose(
    condition,
    () => code,
    () => NOTHING,
    writer,
  );
}

/**
 * `if .x` around a `range .x` that gives an item or an entry in each round, and else nothing, `[]` or `{}`. The test also
 * keeps `""` and `false` from the loop, so unless the type rules those out, `omitEmpty()` must come to the same test.
 */
function loopsOverWhatItTests({ condition, body, otherwise }: Branch<Member>, writer: Writer): boolean {
  const [only, second] = body.filter(({ kind }) => kind !== "comment");
  if (second || only?.kind !== "repeat" || !isTestOf(condition, only.loop.over)) return false;
  const shape = shapeOf(only.body, () => undefined);
  const gives = (...kinds: readonly Member["kind"][]): boolean =>
    only.body.some(
      (member) =>
        (member.kind === "item" || member.kind === "entry") &&
        member.body.some(({ kind }) => kinds.includes(kind)),
    );
  if (!gives("entry", "item", "scalar", "splice")) return false;
  if (!otherwise.every((member) => member.kind === "empty" && member.shape === shape)) return false;
  return (
    (otherwise.length === 0 && shape === "list" && gives("entry", "scalar")) ||
    isOnly(write(only.loop.over, writer).type, "list", "map")
  );
}

/** `with .x` around `toYaml .`, or around the value itself. */
export function printsWhatItTests({ condition, body, otherwise }: Branch<Member>): boolean {
  const [only, second] = body.filter(({ kind }) => kind !== "comment");
  if (second || otherwise.length > 0 || only?.kind !== "splice" || truthOf(condition) !== undefined)
    return false;
  return isTestOf(
    condition,
    argumentsOf(untrimmed(only.value), "toYaml", "quote")?.[0] ?? untrimmed(only.value),
  );
}

function writeCollection(members: readonly Member[], field: Field | undefined, writer: Writer): Code {
  const leaves = leavesOf(members).filter(prints);
  if (leaves.some(({ kind }) => kind !== "entry" && kind !== "item" && kind !== "splice" && kind !== "empty"))
    return writeChecked(members, field, writer);
  const entry = leaves.find(({ kind }) => kind === "entry");
  if (entry && leaves.some(({ kind }) => kind === "item"))
    giveUp(`the key ${keyOf(entry) ?? "of an entry"} stands among the items of a list`);
  const declared: Shape | undefined = field && (field.kind === "array" ? "list" : "map");
  const shape =
    shapeOf(members, () => undefined) ??
    declared ??
    shapeOf(members, (value) => writer.chart.structures.shapeOf(value));
  if (!shape && members.filter(prints).length === 1 && !members.some(({ kind }) => kind === "repeat"))
    return writeChecked(members, field, writer);
  if (!shape) return writeUnshaped(members, writer);
  return shape === "map" ? writeEntries(members, field, writer) : writeItems(members, itemOf(field), writer);
}

/** One value after the conditions under which the render fails. */
function writeChecked(members: readonly Member[], field: Field | undefined, writer: Writer): Code {
  const index = members.findIndex((member) => !prints(member) && fails(member));
  const check = members[index];
  const others = members.filter((member) => member !== check);
  if (check?.kind === "fail") return writeFail(check.message, writer);
  if (check?.kind !== "branch") return giveUp("a scalar stands beside other values");
  const arm = (own: readonly Member[]): Code =>
    writeData(own.some(({ kind }) => kind === "fail") ? own : [...own, ...others], field, writer);
  return choose(
    check.condition,
    () => arm(check.body),
    () => arm(check.otherwise),
    writer,
  );
}

/** Texts of YAML, of which only the render shows whether they are items or entries. */
function writeUnshaped(members: readonly Member[], writer: Writer): Code {
  const rowsOf = (own: readonly Member[]): Parameters<typeof writeLines>[0] =>
    own.map((member) => {
      if (member.kind === "splice")
        return { kind: "line", indent: 0, pieces: [{ kind: "output", value: member.value }] };
      if (member.kind === "branch")
        return { ...member, body: rowsOf(member.body), otherwise: rowsOf(member.otherwise) };
      if (member.kind === "repeat") return { ...member, body: rowsOf(member.body) };
      return member.kind === "comment" || member.kind === "fail"
        ? member
        : giveUp("an empty collection stands beside other values");
    });
  return writer.call("yamlText", [writeLines(rowsOf(members), writer)], ANY, "reference");
}
