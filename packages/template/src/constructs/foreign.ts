import { TemplateError } from "../errors.js";
import { FLOAT, INCLUDE, TRIM } from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { CONTEXT, call, comparison, literal } from "../model/make.js";
import type { Term } from "../model/terms.js";
import {
  ANY,
  BOOLEAN,
  INTEGER,
  listOf,
  mapOf,
  NUMBER,
  STRING,
  type ValueType,
  withNullable,
} from "../model/types.js";
import { parseAction } from "../syntax/fragments.js";
import type { Open, Ref } from "../typing/forms.js";
import { checkName } from "./named.js";
import { reference } from "./reference.js";

/** The kinds of result that hand-written template code can be declared to have, with their types. */
export interface Results {
  string: string;
  integer: number;
  number: number;
  boolean: boolean;
  list: Open[];
  map: Record<string, Open>;
  any: Open;
}

const TYPES: Record<keyof Results, ValueType> = {
  string: STRING,
  integer: INTEGER,
  number: NUMBER,
  boolean: BOOLEAN,
  list: withNullable(listOf(ANY), true),
  map: withNullable(mapOf(ANY), true),
  any: ANY,
};

function typeFor(caller: string, result: string, allowed: readonly string[] = Object.keys(TYPES)): ValueType {
  if (allowed.includes(result)) return TYPES[result as keyof Results];
  throw new TemplateError(
    "EXPRESSION_MISUSE",
    `${caller}() needs the kind of its result: one of ${allowed.join(", ")}`,
  );
}

/**
 * The escape hatch: a Go template pipeline, written as it is, with expressions as its operands. `result` says how to
 * print it. Reach values through `${…}`, as `.` changes inside loops. Operands are not converted: a number from a
 * file is a float, and an absent value is nil.
 *
 * @example pipeline("string")`derivePassword 1 "long" ${values.secret} "admin" ${release.name}`
 */
export function pipeline<Kind extends keyof Results, T extends Results[Kind] = Results[Kind]>(
  result: Kind,
): (source: TemplateStringsArray, ...operands: readonly unknown[]) => Ref<T> {
  const type = typeFor("pipeline", result);
  return (source, ...operands) => {
    if (parseAction(source.raw.join("x"))?.kind !== "action") {
      throw new TemplateError(
        "EXPRESSION_MISUSE",
        "pipeline() takes one Go pipeline, as it stands between {{ and }}; for more, use raw()",
      );
    }
    return reference({ kind: "pipeline", source: source.raw, holes: operands.map(toTerm), type });
  };
}

/**
 * A named template that a library chart or a hand-written file defines. The function that comes back passes it
 * Helm's context, or an argument of type `Argument`, in which `context` may stand.
 *
 * @example const labels = external("common.labels.standard", "map");
 */
export function external<
  Kind extends Exclude<keyof Results, "any">,
  Argument = void,
  T extends Results[Kind] = Results[Kind],
>(name: string, result: Kind): (argument: Argument) => Ref<T> {
  checkName("external", name);
  const type = typeFor(
    "external",
    result,
    Object.keys(TYPES).filter((kind) => kind !== "any"),
  );
  return (given) =>
    reference(read(call(INCLUDE, literal(name), given === undefined ? CONTEXT : toTerm(given)), type));
}

function read(output: Term, type: ValueType): Term {
  if (type.kind === "string") return output;
  if (type.kind === "list" || type.kind === "map") return { kind: "parsed", text: output, type };
  const trimmed = call(TRIM, output);
  if (type.kind === "boolean") return comparison("eq", trimmed, literal("true"));
  return call({ ...FLOAT, gives: type }, trimmed);
}
