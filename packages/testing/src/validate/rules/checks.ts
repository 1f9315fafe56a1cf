import type { Field } from "../field.js";
import type { NameRule } from "../names.js";
import { shown } from "../problems.js";
import type { Violation } from "./rule.js";

/** `owner` must have `key`, and not an empty one. `reason` follows "is required". */
export function required(owner: Field, key: string, reason = "", ...against: Field[]): Violation[] {
  const field = owner.at(key);
  if (!field.isEmpty) return [];
  const when = reason && ` ${reason}`;
  return field.isSet
    ? [{ field, message: `the field "${key}" must not be empty${when}`, against }]
    : [{ field: owner, message: `the field "${key}" is required${when}`, missing: key, against }];
}

/** `owner` must have exactly one of `keys`, which are each a `what`. */
export function exactlyOne(owner: Field, what: string, keys: readonly string[]): Violation[] {
  const found = keys.filter((key) => owner.at(key).isSet);
  if (found.length === 1) return [];
  return [
    { field: owner, message: `exactly one ${what} is needed, and this has ${found.join(" and ") || "none"}` },
  ];
}

/** Each of `fields` that is a string must follow `rule`. */
export function named(fields: readonly Field[], what: string, rule: NameRule): Violation[] {
  return fields.flatMap((field) => {
    const broken = field.text !== undefined && rule(field.text);
    return broken ? { field, message: `the ${what} ${shown(field.text)} ${broken}` } : [];
  });
}

/** The keys of the entries that are `fields` must follow `rule`. */
export function keyed(fields: readonly Field[], what: string, rule: NameRule): Violation[] {
  return fields.flatMap((field) => {
    const broken = rule(field.key);
    return broken ? { field, message: `the ${what} ${shown(field.key)} ${broken}` } : [];
  });
}

/** Without the fields that Kubernetes takes as not set. */
export function given(fields: readonly Field[]): Field[] {
  return fields.filter(({ isEmpty }) => !isEmpty);
}

/** Each of `fields` that is a number must be within bounds. */
export function within(fields: readonly Field[], least: number, most = Infinity): Violation[] {
  const bounds = most === Infinity ? `at least ${least}` : `between ${least} and ${most}`;
  return fields
    .filter(({ number }) => number !== undefined && (number < least || number > most))
    .map((field) => ({ field, message: `${field.key} is ${field.number}, and must be ${bounds}` }));
}

/** Each of `fields` must be one of `allowed`, unless it is empty. */
export function among(fields: readonly Field[], allowed: readonly string[]): Violation[] {
  return fields
    .filter(({ text }) => text && !allowed.includes(text))
    .map((field) => ({
      field,
      message: `${shown(field.text)} is not one of ${allowed.map(shown).join(", ")}`,
      example: allowed[0] as string,
    }));
}

/** No two of `fields` may be the same. `describe` says what a field is, in words that follow "two". */
export function* unique(fields: readonly Field[], describe: (field: Field) => string): Iterable<Violation> {
  const seen = new Map<string, Field>();
  for (const field of given(fields)) {
    const description = describe(field);
    const identity = JSON.stringify([description, field.value]);
    const first = seen.get(identity);
    if (first) yield { field, message: `two ${description}`, against: [first] };
    else seen.set(identity, field);
  }
}

/** No two items of a list may have the same name. `names` are their fields `name`. */
export function uniqueNames(names: readonly Field[], what: string): Iterable<Violation> {
  return unique(names, ({ value }) => `${what} are named ${shown(value)}`);
}

/** Each of `fields` must be a count, or a percentage of at most `most`. */
export function* countOrPercent(fields: readonly Field[], most = 100): Iterable<Violation> {
  yield* within(fields, 0);
  for (const field of fields) {
    const { text } = field;
    if (text === undefined || (/^\d+%$/.test(text) && Number.parseInt(text, 10) <= most)) continue;
    const bound = most === Infinity ? "" : ` of at most ${most}%`;
    yield { field, message: `${shown(text)} is no number, nor a percentage${bound}`, example: "25%" };
  }
}
