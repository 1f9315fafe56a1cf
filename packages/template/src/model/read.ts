import { defaultsOf } from "./defaults.js";
import { remember } from "./remember.js";
import type { Field, Term } from "./terms.js";
import { isKeyed, memberOf, NOTHING, type ValueType, withNullable } from "./types.js";

const fields = new WeakMap<Term, Map<string | number, Field>>();

/** What is under a key as Helm has it, without any default. It is the same term each time. */
export function field(of: Term, step: string | number, declared?: ValueType): Field {
  // Digits pass for an index while a type is unknown, and it may turn out to be a map.
  const key = isKeyed(of.type) ? `${step}` : step;
  return remember(
    remember(fields, of, () => new Map()),
    key,
    () => {
      const type = declared ?? memberOf(of.type, key) ?? NOTHING;
      const nullable = type.nullable || of.type.nullable;
      return { kind: "field", of, key, optional: type.nullable, type: withNullable(type, nullable) };
    },
  );
}

const defaulted = new WeakMap<Field, Field>();

/** What reading a key gives: its default, if it has one and is absent. */
export function read(of: Term, key: string | number, declared?: ValueType): Field {
  const raw = field(of, key, declared);
  const defaults = of.type.kind === "list" ? [] : defaultsOf(of.type, `${key}`);
  if (!defaults.some(Boolean)) return raw;
  return remember(defaulted, raw, () => {
    const optional = of.type.kind === "any" || defaults.some((one) => !one || one.nullable);
    return { ...raw, defaulted: true, optional, type: withNullable(raw.type, optional || of.type.nullable) };
  });
}
