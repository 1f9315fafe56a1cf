import { shellWord } from "@helmgen/core/internal";
import type { DiffReport } from "@helmgen/testing";
import { type Flaw, SCHEMA } from "./fallbacks.js";

export type Difference = DiffReport["differences"][number];

/** One for each file that shows a difference. */
export function flawsOf(difference: Difference): Flaw[] {
  const { code, old, new: built, scenario } = difference;
  const reason = `its TypeScript rendered differently: ${describeDifference(difference)}`;
  if (code === "VALUES_REJECTED") return [{ key: code, reason, named: [SCHEMA] }];
  const named = [...new Set([...old.namedTemplates, ...built.namedTemplates])];
  const nearest = [old, built].flatMap(({ namedTemplates }) => namedTemplates.slice(0, 1));
  const files = [...new Set([...old.templates, ...built.templates])];
  // The built chart's lines move with each try.
  const place = old.site ? [old.site.template, old.site.generated?.line] : [scenario];
  return (files.length > 0 ? files : [undefined]).map((file) => ({
    key: JSON.stringify([file, code, ...place]),
    reason,
    nearest,
    named,
    file,
  }));
}

const LONGEST_VALUE = 60;

/** A difference in one line, with the values that show it. */
export function describeDifference({ resource, field, message, args, old, new: built }: Difference): string {
  const texts = [old, built].map(({ value }) => JSON.stringify(value) ?? "nothing");
  const isShort = texts[0] !== texts[1] && texts.every(({ length }) => length <= LONGEST_VALUE);
  const subject = [resource, field].filter(Boolean).join(" ");
  const values = args.length > 0 ? `, with ${args.map(shellWord).join(" ")}` : "";
  return `${subject && `${subject}: `}${message}${isShort ? ` (${texts.join(" became ")})` : ""}${values}`.replace(
    /\s+/g,
    " ",
  );
}
