import type { ScalarValue } from "@helmgen/core";

/** A Go template pipeline. An `operand` needs no parentheses, and a `constant` is an operand that is not piped. */
export interface Code {
  readonly text: string;
  readonly form: "constant" | "operand" | "pipeline";
}

export function operand(text: string): Code {
  return { text, form: "operand" };
}

export function constant(value: ScalarValue): Code {
  return { text: typeof value === "string" ? goString(value) : String(value ?? "nil"), form: "constant" };
}

export function goString(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The code as a function's argument. */
export function wrapped(code: Code): string {
  return code.form === "pipeline" ? `(${code.text})` : code.text;
}

/** The code as a whole pipeline, which Go does not let a bare `nil` be. */
export function command(code: Code): string {
  return code.text === "nil" ? "coalesce nil" : code.text;
}

/** `name a b` */
export function apply(name: string, ...args: readonly Code[]): Code {
  return { text: args.reduce(withArgument, name), form: "pipeline" };
}

function withArgument(text: string, arg: Code): string {
  return `${text} ${wrapped(arg)}`;
}

/** `subject | name a b` */
export function pipe(subject: Code, name: string, ...args: readonly Code[]): Code {
  if (subject.form === "constant") return apply(name, ...args, subject);
  return { text: `${subject.text} | ${apply(name, ...args).text}`, form: "pipeline" };
}

export const EMPTY_LIST: Code = operand("list");
export const EMPTY_MAP: Code = operand("dict");

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** `base`, or `base2`, `base3`… if that is taken. */
export function freeName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}${count}`;
  return name;
}
