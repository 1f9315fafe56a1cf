import type { Field } from "../kubernetes/fields.js";
import { type Member, prints } from "../yaml/members.js";
import { type Code, NOTHING } from "./code.js";
import { array, chooseElements, type Element, repeatElements, spread } from "./collections.js";
import { fails, printsWhatItTests, writeData } from "./data.js";
import { write } from "./expressions.js";
import { writeSplice } from "./scalars.js";
import { writeFail } from "./text.js";
import { isOnly, listOf } from "./types.js";
import type { Writer } from "./writer.js";

/** A list: an array, or an `each()` if that is all of it. `field` is that of its items. */
export function writeItems(members: readonly Member[], field: Field | undefined, writer: Writer): Code {
  const [elements, below] = elementsOf(members, field, writer);
  const [only, second] = elements;
  const isLoop = only?.text.startsWith("each(") && !second && !only.above?.length && below.length === 0;
  if (!only || !isLoop) return array(elements, below);
  return copiedList(members, only, writer) ?? { text: only.text, type: listOf(only.type) };
}

/** The list itself, for a loop that gives each of its items as it is. */
function copiedList(members: readonly Member[], loop: Code, writer: Writer): Code | undefined {
  const repeat = members.find(({ kind }) => kind === "repeat");
  if (repeat?.kind !== "repeat" || !/, \((\w+)\) => \(\1\)\)$/.test(loop.text)) return undefined;
  const list = write(repeat.loop.over, writer);
  return isOnly(list.type, "list") && list.form === "reference" ? list : undefined;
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
