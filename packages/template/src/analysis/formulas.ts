import type { Formula } from "./types.js";

export function constant(value: unknown): Formula {
  return { kind: "constant", value };
}

export const NIL: Formula = constant(null);

export function apply(name: string, ...args: readonly Formula[]): Formula {
  return { kind: "call", name, args };
}

/** The reasons for being opaque that stand in a use's `through`, where the author's own template code has a part. */
export const OPAQUE = { code: "hand-written code", pipeline: "pipeline()", external: "external()" } as const;

/** Template code that the author wrote. */
export function opaqueCode(args: readonly Formula[], reason: string = OPAQUE.code): Formula {
  return { kind: "opaque", reason, args, handwritten: true };
}

export function opaque(reason: string, args: readonly Formula[] = []): Formula {
  return { kind: "opaque", reason, args };
}

/** A field of `of`, or with `null` a loop's item. */
export function select(of: Formula, step: string | number | null): Formula {
  if (of.kind === "input") return { kind: "input", path: [...of.path, step] };
  return step === null ? apply("item", of) : apply("field", of, constant(step));
}
