import type { ValuePath } from "../conversion.js";
import { builtIn } from "../kubernetes/fields.js";
import { fieldOfResource } from "../plan/plan.js";
import type { Part } from "../yaml/documents.js";
import { keyOf, leavesOf, type Member, stringAt } from "../yaml/members.js";
import { type Code, comments, NOTHING, quoted } from "./code.js";
import { array, type Element, each } from "./collections.js";
import { choose } from "./conditions.js";
import { writeData } from "./data.js";
import { misfit } from "./fit.js";
import { byKey, writeEntries } from "./mappings.js";
import { writeFail } from "./text.js";
import { ANY, STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** The documents of a file: one, or an array of them. */
export function writeDocuments(parts: readonly Part[], writer: Writer): Code {
  const elements: Element[] = [];
  let above: string[] = [];
  for (const part of parts) {
    const code = part.kind === "comment" ? NOTHING : writePart(part, writer);
    if (part.kind === "comment") above.push(part.text);
    if (code === NOTHING) continue;
    elements.push({ ...code, above });
    above = [];
  }
  const [only, second] = elements;
  if (!only) return NOTHING;
  return second
    ? array(elements, above)
    : { ...only, text: comments([...(only.above ?? []), ...above]) + only.text };
}

function writePart(part: Exclude<Part, { kind: "comment" }>, writer: Writer): Code {
  switch (part.kind) {
    case "fail":
      return writeFail(part.message, writer);
    case "branch":
      return choose(
        part.condition,
        () => writeDocuments(part.body, writer),
        () => writeDocuments(part.otherwise, writer),
        writer,
      );
    case "repeat":
      return each(part.loop, () => writeDocuments(part.body, writer), writer);
    case "document":
      return writeResource(part.members, writer);
  }
}

/** A `k8s.resource()` where TypeScript would take it, and else an object with a comment that says why not. */
export function writeResource(given: readonly Member[], writer: Writer): Code {
  const members = given.flatMap((member) => byKey(member, Infinity) ?? member);
  const field = fieldOfResource(members);
  const kind = stringAt(members, "kind");
  const known = builtIn(kind);
  const keys = members.filter((member) => member.kind !== "comment").map(keyOf);
  const version = members.find((member) => keyOf(member) === "apiVersion");
  const isObject = !keys.includes(undefined) && new Set(keys).size === keys.length;
  if (
    !kind ||
    !known ||
    known.field.kind !== "object" ||
    field.kind !== "object" ||
    field.name !== known.field.name ||
    !isObject ||
    version?.kind !== "entry"
  )
    return writeData(members, field, writer);

  const apiVersion =
    stringAt(members, "apiVersion") === known.apiVersion
      ? []
      : [writeData(version.body, { kind: "string" }, writer)];
  const body = writeEntries(
    members.filter((member) => member !== version && keyOf(member) !== "kind"),
    field,
    writer,
  );
  const untyped: ValuePath[] = [];
  const reason =
    misfit(body.type, field, untyped) ??
    apiVersion
      .map(
        ({ type }) =>
          misfit(
            { kind: "map", fields: new Map([["name", type]]) },
            { kind: "object", name: "v1/EnvVar" },
            untyped,
          ) && "its apiVersion may be absent",
      )
      .find(Boolean) ??
    (!known.isNamespaced && hasNamespace(members) ? `a ${kind} has no namespace` : undefined);
  if (!reason) {
    writer.untyped.push(...untyped);
    return {
      text: `${writer.call("k8s.resource", [quoted(kind), ...apiVersion], STRING).text}(${body.text})`,
      type: ANY,
    };
  }
  const head = `${comments([`This is no k8s.resource(), because ${reason}.`])}apiVersion: ${apiVersion[0]?.text ?? quoted(known.apiVersion)}, kind: ${quoted(kind)},`;
  return { text: `{${head}${body.text.slice(1)}`, type: ANY, form: "written" };
}

function hasNamespace(members: readonly Member[]): boolean {
  const metadata = members.find((member) => keyOf(member) === "metadata");
  return (
    metadata?.kind === "entry" && leavesOf(metadata.body).some((member) => keyOf(member) === "namespace")
  );
}
