import { armsOf, type Branch } from "../evaluate/pieces.js";
import { call, implies, type Value } from "../evaluate/values.js";
import { type Field, fieldAt, requiredKeys } from "../kubernetes/fields.js";
import { untrimmed } from "../plan/structures.js";
import { giveUp } from "../unconvertible.js";
import { type Entry, keyOf, type Member, prints } from "../yaml/members.js";
import { type Code, comments, NOTHING } from "./code.js";
import { each, joinedType, object, type Property } from "./collections.js";
import { choose } from "./conditions.js";
import { fails, printsWhatItTests, writeData } from "./data.js";
import { writeKey, writeSplice } from "./scalars.js";
import { writeFail } from "./text.js";
import { ABSENT, ANY, mayBe, present, unionOf } from "./types.js";
import type { Writer } from "./writer.js";

/** A condition around more keys than this is written once, around an object of its own. */
const MOST_KEYS_UNDER_CONDITION = 2;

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
    present(code.type).kind === "map" && field?.kind !== "map" && !requiredKeys(parent).includes(key ?? "");
  if (!isObject || !mayBeHollow(entry.body, undefined, writer)) return code;
  return writer.call("omitEmpty", [code], unionOf(code.type, ABSENT));
}

/** Whether members that are written as an object may all be left out, where `premise` holds. */
function mayBeHollow(members: readonly Member[], premise: Value | undefined, writer: Writer): boolean {
  const own = members.filter(prints);
  const [only, second] = own;
  if (!only || writer.chart.structures.isFilled(own)) return false;
  if (!second && only.kind === "splice") return untrimmed(only.value).kind === "include";
  if (!second && only.kind === "branch")
    return mayBeHollow(only.body, only.condition, writer) || mayBeHollow(only.otherwise, undefined, writer);
  const tests = own.flatMap((member) => (member.kind === "branch" ? member.condition : []));
  return !(premise && implies(premise, call("or", ...tests)));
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
