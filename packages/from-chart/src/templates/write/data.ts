import { armsOf, type Branch } from "../evaluate/pieces.js";
import { argumentsOf, implies, type Value } from "../evaluate/values.js";
import { type Field, fieldAt, itemOf, requiredKeys } from "../kubernetes/fields.js";
import { untrimmed } from "../plan/structures.js";
import { giveUp } from "../unconvertible.js";
import { type Entry, keyOf, leavesOf, type Member, prints, type Shape, shapeOf } from "../yaml/members.js";
import { type Code, comments, NOTHING } from "./code.js";
import {
  array,
  chooseElements,
  type Element,
  each,
  joinedType,
  object,
  type Property,
  repeatElements,
  spread,
} from "./collections.js";
import { choose, isTestOf, truthOf } from "./conditions.js";
import { writeBlockScalar, writeKey, writeScalar, writeSplice } from "./scalars.js";
import { writeFail, writeLines } from "./text.js";
import { ABSENT, ANY, listOf, mayBe, unionOf } from "./types.js";
import type { Writer } from "./writer.js";

/** A condition around more keys than this is written once, around an object of its own. */
const MOST_KEYS_UNDER_CONDITION = 2;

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

function fails(member: Member): boolean {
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
  if (!printsWhatItTests(branch))
    return choose(
      condition,
      () => arm(body),
      () => arm(otherwise),
      writer,
    );
  const code = arm(body);
  const isExact = !mayBe(code.type, "integer", "number", "boolean");
  if (isExact) return writer.call("omitEmpty", [code], unionOf(code.type, ABSENT));
  return choose(
    condition,
    () => code,
    () => NOTHING,
    writer,
  );
}

/** `with .x` around `toYaml .`, or around the value itself. */
function printsWhatItTests({ condition, body, otherwise }: Branch<Member>): boolean {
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
  if (leaves.some(({ kind }) => kind === "entry") && leaves.some(({ kind }) => kind === "item"))
    giveUp("keys and dashes stand at one level");
  const declared: Shape | undefined = field && (field.kind === "array" ? "list" : "map");
  const shape =
    shapeOf(members, () => undefined) ??
    declared ??
    shapeOf(members, (value) => writer.chart.structures.shapeOf(value));
  if (!shape && members.filter(prints).length === 1 && !members.some(({ kind }) => kind === "repeat"))
    return writeChecked(members, field, writer);
  if (!shape) return writeUnshaped(members, writer);
  if (shape === "map") return writeEntries(members, field, writer);
  const [elements, below] = elementsOf(members, itemOf(field), writer);
  const [only, second] = elements;
  const isLoop = only?.text.startsWith("each(") && !second && !only.above?.length && below.length === 0;
  return only && isLoop ? { text: only.text, type: listOf(only.type) } : array(elements, below);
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

function elementsOf(
  members: readonly Member[],
  field: Field | undefined,
  writer: Writer,
): [Element[], below: string[]] {
  const elements: Element[] = [];
  let above: string[] = [];
  for (const member of members) {
    if (member.kind === "comment") above.push(member.text);
    const element = writeElement(member, field, writer);
    if (element.text === NOTHING.text) continue;
    elements.push({ ...element, above });
    above = [];
  }
  return [elements, above];
}

function writeElement(member: Member, field: Field | undefined, writer: Writer): Element {
  const arm = (members: readonly Member[]): Element[] => elementsOf(members, field, writer)[0];
  if (!prints(member) && !fails(member)) return NOTHING;
  switch (member.kind) {
    case "item": {
      const code = writeData(member.body, field, writer);
      return code.text.startsWith("each(") && code.type.kind === "list"
        ? { ...code, text: `[${code.text}]` }
        : code;
    }
    case "splice":
      return spread(writeSplice(member, { kind: "array", item: field }, true, writer), writer);
    case "fail":
      return writeFail(member.message, writer);
    case "branch":
      if (printsWhatItTests(member)) return arm(member.body)[0] ?? NOTHING;
      return chooseElements(
        member.condition,
        () => arm(member.body),
        () => arm(member.otherwise),
        writer,
      );
    case "repeat":
      return repeatElements(member.loop, () => arm(member.body), writer);
    default:
      return NOTHING;
  }
}

/** A mapping: an object, or where not all its keys are constants, `joinMaps()` of its parts. */
export function writeEntries(
  members: readonly Member[],
  field: Field | undefined,
  writer: Writer,
  mostKeys = MOST_KEYS_UNDER_CONDITION,
): Code {
  const parts = mapParts(members, field, writer, mostKeys);
  const [only, second] = parts;
  if (!only) return object([]);
  if (!second && !only.text.startsWith("entry(")) return only;
  for (const { type } of parts) writer.loosen(type);
  return writer.call("joinMaps", parts, joinedType(parts.map(({ type }) => type)), "reference");
}

function mapParts(
  members: readonly Member[],
  field: Field | undefined,
  writer: Writer,
  mostKeys: number,
): Code[] {
  const parts: Code[] = [];
  let [properties, above]: [Property[], string[]] = [[], []];
  const close = (below: readonly string[] = []): void => {
    if (properties.length > 0) parts.push(object(properties, below));
    properties = [];
  };
  for (const member of members.flatMap((one) => byKey(one, mostKeys) ?? one)) {
    const key = keyOf(member);
    if (member.kind === "comment") {
      above.push(member.text);
    } else if (member.kind === "entry" && key !== undefined) {
      if (properties.some((property) => property.key === key)) close();
      properties.push({ key, code: writeEntryValue(member, field, writer), above });
      above = [];
    } else if (prints(member) || fails(member)) {
      close();
      const code = writeMapPart(member, field, writer);
      if (code !== NOTHING) parts.push({ ...code, text: comments(above) + code.text });
      above = [];
    }
  }
  close(above);
  return parts;
}

function writeMapPart(member: Member, field: Field | undefined, writer: Writer): Code {
  const arm = (members: readonly Member[]): Code => {
    const parts = mapParts(members, field, writer, MOST_KEYS_UNDER_CONDITION);
    for (const { type } of parts) writer.loosen(type);
    return parts.length < 2
      ? (parts[0] ?? NOTHING)
      : writer.call("joinMaps", parts, joinedType(parts.map(({ type }) => type)), "reference");
  };
  switch (member.kind) {
    case "entry":
      return computedEntry(member, field, writer);
    case "splice": {
      const code = writeSplice(member, field, true, writer);
      return mayBe(code.type, "map") ? code : giveUp("it prints what is no map among the entries of one");
    }
    case "fail":
      return writeFail(member.message, writer);
    case "branch":
      if (printsWhatItTests(member)) return arm(member.body);
      return choose(
        member.condition,
        () => arm(member.body),
        () => arm(member.otherwise),
        writer,
      );
    case "repeat":
      return each(member.loop, () => writeRound(member.body, field, writer), writer);
    default:
      return NOTHING;
  }
}

/** What one round of a loop adds to a mapping. */
function writeRound(members: readonly Member[], field: Field | undefined, writer: Writer): Code {
  const [only, second] = members.filter((member) => prints(member) || fails(member));
  if (only && !second && only.kind === "entry") return computedEntry(only, field, writer);
  if (only && !second && only.kind === "repeat") return writeMapPart(only, field, writer);
  if (only && !second && only.kind === "branch")
    return choose(
      only.condition,
      () => writeRound(only.body, field, writer),
      () => writeRound(only.otherwise, field, writer),
      writer,
    );
  if (!only) return NOTHING;
  const entries = writeEntries(members, field, writer);
  writer.loosen(entries.type);
  const pair = `(value, key) => ${writer.use("entry")}(key, value)`;
  return writer.call("each", [entries, pair], { kind: "map", fields: new Map(), rest: ANY });
}

function computedEntry(entry: Entry, field: Field | undefined, writer: Writer): Code {
  const key = writeKey(entry.key, writer);
  const value = writeEntryValue(entry, field, writer);
  return writer.call("entry", [key, value], { kind: "map", fields: new Map(), rest: value.type });
}

/** A key with nothing under it is null, which is no empty object to Kubernetes. */
function writeEntryValue(entry: Entry, parent: Field | undefined, writer: Writer): Code {
  const key = keyOf(entry);
  const field = fieldAt(parent, key);
  const code = writeData(entry.body, field, writer);
  const isObject =
    code.type.kind === "map" && field?.kind !== "map" && !requiredKeys(parent).includes(key ?? "");
  const [only, second] = entry.body.filter(prints);
  const isWhole = !second && only?.kind === "splice" && untrimmed(only.value).kind !== "include";
  if (!isObject || isWhole || writer.chart.structures.isFilled(entry.body)) return code;
  return writer.call("omitEmpty", [code], unionOf(code.type, ABSENT));
}

/** A condition around entries with constant keys, as one entry for each key with the condition in its value. */
export function byKey(member: Member, mostKeys: number): Member[] | undefined {
  if (member.kind !== "branch") return undefined;
  const arms = armsOf(member).map((arm) => arm.flatMap((one) => byKey(one, mostKeys) ?? one));
  const keys = arms.map((arm) => arm.filter(({ kind }) => kind !== "comment").map(keyOf));
  if (keys.some((own) => own.includes(undefined) || new Set(own).size < own.length)) return undefined;
  const all = [...new Set(keys.flat())] as string[];
  if (all.length > mostKeys) return undefined;
  const [body = [], otherwise = []] = arms;
  const under = (arm: readonly Member[], key: string): readonly Member[] =>
    arm.find((one): one is Entry => keyOf(one) === key)?.body ?? [];
  return [
    ...arms.flat().filter(({ kind }) => kind === "comment"),
    ...all.map((key): Member => {
      const branch = { ...member, body: under(body, key), otherwise: under(otherwise, key) };
      return { kind: "entry", key: { kind: "constant", value: key }, body: [withoutRepeatedTest(branch)] };
    }),
  ];
}

/** `if or a b` around a key adds nothing to the `if a` and `if b` inside it but that the key is left out. */
function withoutRepeatedTest(branch: Branch<Member>): Member {
  const [only, second] = branch.body;
  const isImplied = (condition: Value): boolean => implies(condition, branch.condition);
  const isRepeated =
    !second && only?.kind === "branch" && only.otherwise.length === 0 && isImplied(only.condition);
  return isRepeated && branch.otherwise.length === 0 ? only : branch;
}
