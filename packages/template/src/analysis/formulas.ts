import type { Formula } from "./types.js";

export function constant(value: unknown): Formula {
  return { kind: "constant", value };
}

export const NIL: Formula = constant(null);

export function apply(name: string, ...args: readonly Formula[]): Formula {
  return { kind: "call", name, args };
}

export function opaque(reason: string, args: readonly Formula[] = []): Formula {
  return { kind: "opaque", reason, args };
}

/** A field of `of`, or with `null` a loop's item. */
export function select(of: Formula, step: string | number | null): Formula {
  if (of.kind === "input") return { kind: "input", path: [...of.path, step] };
  return step === null ? apply("item", of) : apply("field", of, constant(step));
}
