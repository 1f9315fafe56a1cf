import type { ScalarValue } from "@helmgen/core";
import { FLOAT, HAS_KEY, INT64, KIND_IS, OMIT } from "../functions/primitives.js";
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
  return choice(tellApart(term, member, others), make(member), byMember(term, others, make));
}

const GO_KINDS = { string: "string", boolean: "bool", list: "slice", map: "map", object: "map" } as const;

function hasKindOf(term: Term, { kind }: ValueType): Term | undefined {
  return kind in GO_KINDS ? call(KIND_IS, literal(GO_KINDS[kind as keyof typeof GO_KINDS]), term) : undefined;
}

/** A condition that holds for a value of `member`, and for none that is only one of `others`. */
function tellApart(term: Term, member: ValueType, others: readonly ValueType[]): Term {
  const kind = hasKindOf(term, member);
  if (!isKeyed(member)) {
    const kinds = others.flatMap((other) => hasKindOf(term, other) ?? []);
    return kind ?? junction("and", kinds.map(negation));
  }
  const maps = others.filter(isKeyed);
  const alike = maps.filter((other) => tagAgainst(member, other) === undefined);
  const keys = new Set([
    ...maps.flatMap((other) => tagAgainst(member, other) ?? []),
    ...(alike.length > 0 ? fieldNames([member, ...alike]) : []),
  ]);
  const mayHaveStrayKeys = !member.item && alike.some(({ item }) => item);
  const tests = [...keys].flatMap((key) => {
    const own = memberOf(member, key);
    if (own) return fitsKey(term, key, own);
    return mayHaveStrayKeys ? [] : negation(call(HAS_KEY, term, literal(key)));
  });
  if (mayHaveStrayKeys) tests.push(negation(call(OMIT, term, ...[...fieldNames([member])].map(literal))));
  return junction("and", kind && term.type.kind === "any" ? [kind, ...tests] : tests);
}

/** A key whose constants differ between two objects. */
function tagAgainst(member: ValueType, other: ValueType): string | undefined {
  return [...fieldNames([member])].find((key) => {
    const [own, theirs] = [member, other].map(({ fields }) => constantsOf(fields?.get(key)));
    return own && theirs && !own.some((value) => theirs.includes(value));
  });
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
