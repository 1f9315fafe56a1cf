import { type Call, stringOf, unnamed, type Value } from "../../evaluate/values.js";
import type { Code } from "../code.js";
import { write } from "../expressions.js";
import type { Need, Signature } from "../function-table.js";
import { goCode } from "../go-code.js";
import { writeInteger, writeNumber } from "../numbers.js";
import { ABSENT, ANY, isOnly, type Kind, listOf, mayBe, memberOf, unionOf } from "../types.js";
import type { Writer } from "../writer.js";

const KINDS: Readonly<Record<Need, readonly Kind[] | undefined>> = {
  string: ["string", "integer", "number", "boolean"],
  text: ["string", "integer", "number", "boolean"],
  number: ["string", "integer", "number"],
  list: ["list"],
  map: ["map"],
  other: undefined,
};

/** An argument, in a form that TypeScript takes for what the function needs. */
export function operand(value: Value, need: Need, writer: Writer): Code {
  if (need === "number") return writeInteger(value, writer, true);
  const code = write(value, writer);
  if (need === "list") writer.loosen(code.type, "list");
  else if (need === "map") writer.loosen(code.type);
  else if (need !== "other") writer.loosen(code.type, "string", "number", "boolean");
  return code;
}

/** A call of a function that `fn` has with the same meaning. */
export function writeListed({ name, args }: Call, signature: Signature, writer: Writer): Code | undefined {
  const { takes, gives, subject, isVariadic, takesFractions } = signature;
  if (isVariadic ? args.length === 0 : args.length !== takes.length) return undefined;
  const needOf = (index: number): Need => takes[index] ?? takes.at(-1) ?? "other";
  const codes = args.map((arg, index) =>
    takesFractions ? writeNumber(arg, writer) : operand(arg, needOf(index), writer),
  );
  const fits = codes.every(({ type }, index) => {
    const kinds = KINDS[needOf(index)];
    return !kinds || mayBe(type, ...kinds) || isOnly(type);
  });
  const isKind =
    name !== "kindIs" ||
    /^(?:string|bool|int|int64|float64|slice|map|invalid)$/.test(stringOf(args[0]) ?? "");
  if (!fits || !isKind) return goCode(name, codes, `helmgen has no ${name} for these arguments`, writer);
  if ((name === "has" || name === "without") && args.some(holdsNumber))
    return goCode(name, codes, "in a list, a number in a template never equals one in the values", writer);
  // A value whose kind is asked for may have another than its default.
  if (/^(?:kind|type)(?:Is|Of)$/.test(name) && stringOf(args[0]) !== "invalid")
    writer.loosen(codes[subject]?.type ?? ANY);
  const ordered = [...codes.slice(subject, subject + 1), ...codes.filter((_, index) => index !== subject)];
  const item = memberOf(ordered[0]?.type ?? ANY, null);
  const type =
    gives === "items"
      ? listOf(item)
      : gives === "item"
        ? item === ANY
          ? ANY
          : unionOf(item, ABSENT)
        : gives;
  return writer.call(`fn.${signature.name ?? name}`, ordered, type, "reference");
}

/** Whether a value is written out as a number, or as a list with one. */
function holdsNumber(named: Value): boolean {
  const value = unnamed(named);
  if (value.kind === "list") return value.items.some(holdsNumber);
  return value.kind === "literal" && typeof value.value === "number";
}
