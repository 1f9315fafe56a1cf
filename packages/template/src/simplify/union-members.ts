import type { ScalarValue } from "@helmgen/core";
import { FLOAT, HAS_KEY, INT64, KIND_IS } from "../functions/primitives.js";
import {
  ABSENT,
  call,
  choice,
  comparison,
  junction,
  literal,
  negation,
  nilTest,
  TRUE,
} from "../model/make.js";
import { field } from "../model/read.js";
import type { Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import { fieldNames, isKeyed, memberOf } from "../model/types.js";
import type { JsonSchema } from "../typing/schema.js";
import { admitsNull, alternatives, typeNames } from "../values/keywords.js";

/** The members of a declared union, with those of unions inside it. `undefined` for any other type. */
export function unionMembers(type: ValueType): ValueType[] | undefined {
  if (!type.schema || !type.sources) return undefined;
  return type.sources.flatMap((member) => unionMembers(member) ?? member);
}

/** What `make` gives for the first of `members` that the value of `term` is one of. */
export function byMember(term: Term, members: readonly ValueType[], make: (member: ValueType) => Term): Term {
  const [member, ...others] = members;
  if (!member) return ABSENT;
  if (others.length === 0) return make(member);
  const test = junction("and", [...new Set(others.map((other) => tellApart(term, member, other)))]);
  return choice(test, make(member), byMember(term, others, make));
}

const GO_KINDS = { string: "string", boolean: "bool", list: "slice", map: "map", object: "map" } as const;

function hasKindOf(term: Term, { kind }: ValueType): Term | undefined {
  return kind in GO_KINDS ? call(KIND_IS, literal(GO_KINDS[kind as keyof typeof GO_KINDS]), term) : undefined;
}

/** A condition that holds for a value of `member`, and for none that is only one of `other`. */
function tellApart(term: Term, member: ValueType, other: ValueType): Term {
  if (!isKeyed(member) || !isKeyed(other)) {
    const isOther = hasKindOf(term, other);
    return hasKindOf(term, member) ?? (isOther ? negation(isOther) : TRUE);
  }
  const map = term.type.kind === "any" ? call(KIND_IS, literal("map"), term) : TRUE;
  for (const [key, type] of member.fields ?? []) {
    const [own, theirs] = [constantsOf(type), constantsOf(other.fields?.get(key))];
    if (own && theirs && !own.some((value) => theirs.includes(value)))
      return junction("and", [map, fitsKey(term, key, type)]);
  }
  const tests = [...fieldNames([member, other])].map((key) => {
    const own = memberOf(member, key);
    return own ? fitsKey(term, key, own) : negation(call(HAS_KEY, term, literal(key)));
  });
  return junction("and", [map, ...tests]);
}

function fitsKey(term: Term, key: string, type: ValueType): Term {
  const value = field(term, key);
  const constants = constantsOf(type)?.map((constant) => comparison("eq", value, literal(constant)));
  const kind =
    value.type.kind === type.kind && type.kind !== "scalar"
      ? undefined
      : (hasKindOf(value, type) ?? isScalarOf(value, type));
  const isThere = nilTest("present", value);
  const fits = constants ? junction("or", constants) : (kind ?? isThere);
  if (!type.nullable) return fits;
  // A key that has a default may be absent, and yet not null.
  const mayBeNull = !type.schema || admitsNull(type.schema);
  if (mayBeNull && fits === isThere) return TRUE;
  return junction("or", [negation(mayBeNull ? isThere : call(HAS_KEY, term, literal(key))), fits]);
}

/** For a number, or a union of scalars: whether a value has one of the types that its schema names. */
function isScalarOf(value: Term, { schema }: ValueType): Term | undefined {
  const namesIn = (own: JsonSchema): readonly string[] =>
    typeNames(own) ?? alternatives(own)?.flatMap(namesIn) ?? ["any"];
  const names = (schema ? namesIn(schema) : ["any"]).filter((name) => name !== "null");
  const is = (kind: string): Term => call(KIND_IS, literal(kind), value);
  const isWhole = comparison("eq", call(FLOAT, value), call(FLOAT, call(INT64, value)));
  const tests: Record<string, Term> = {
    string: is("string"),
    boolean: is("bool"),
    number: junction("or", [is("float64"), is("int64")]),
    integer: junction("or", [is("int64"), junction("and", [is("float64"), isWhole])]),
  };
  const found = names.flatMap((name) => tests[name] ?? []);
  return found.length === names.length ? junction("or", found) : undefined;
}

function constantsOf(type: ValueType | undefined): ScalarValue[] | undefined {
  const { schema } = type ?? {};
  const constants = schema && ("const" in schema ? [schema.const] : schema.enum);
  return constants?.filter((value): value is ScalarValue => value !== null && typeof value !== "object");
}
