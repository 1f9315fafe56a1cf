// What a pipeline gives, with the dot and all variables resolved. A value means the same wherever it is moved to.

export type Value =
  | { readonly kind: "literal"; readonly value: string | number | boolean | null }
  | { readonly kind: "context" }
  | { readonly kind: "field"; readonly of: Value; readonly key: string }
  | Call
  | Include
  | Dict
  | { readonly kind: "list"; readonly items: readonly Value[] }
  | Variable
  | { readonly kind: "item" | "key"; readonly loop: Loop }
  | { readonly kind: "parameter"; readonly name: string }
  | Choice
  | Fold
  | Accumulator;

/** A function with its arguments in Helm's order. A method's name starts with a dot, and its receiver comes first. */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Value[];
}

export interface Include {
  readonly kind: "include";
  readonly name: string;
  readonly argument: Value;
}

/** A `dict` whose keys are constants. */
export interface Dict {
  readonly kind: "dict";
  readonly entries: ReadonlyMap<string, Value>;
  /** It also has all that Helm's context has, as after `merge (dict …) $`. */
  readonly extendsContext?: boolean;
}

/** A value under the name that its author gave it. Each assignment makes a new one. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly value: Value;
  /** The innermost loop around the assignment. */
  readonly loop: Loop | undefined;
}

/** What a variable holds after a block that may have assigned it. */
export interface Choice {
  readonly kind: "choice";
  readonly condition: Value;
  readonly body: Value;
  readonly otherwise: Value;
}

/** What a variable holds after a loop that assigns it. */
export interface Fold {
  readonly kind: "fold";
  readonly loop: Loop;
  readonly accumulator: Accumulator;
  readonly next: Value;
}

/** What such a variable holds when a round of the loop starts. */
export interface Accumulator {
  readonly kind: "accumulator";
  readonly name: string;
  readonly initial: Value;
}

export interface Loop {
  readonly over: Value;
  readonly itemName: string | undefined;
  readonly keyName: string | undefined;
}

export const CONTEXT: Value = { kind: "context" };
export const NIL: Value = { kind: "literal", value: null };

export const HELM_OBJECTS: ReadonlySet<string> = new Set(
  "Values Release Chart Capabilities Files Template Subcharts".split(" "),
);

export function literal(value: string | number | boolean | null): Value {
  return { kind: "literal", value };
}

export function call(name: string, ...args: readonly Value[]): Call {
  return { kind: "call", name, args };
}

/** The arguments, if `value` is a call of one of these functions. */
export function argumentsOf(
  value: Value | undefined,
  ...names: readonly string[]
): readonly Value[] | undefined {
  return value?.kind === "call" && names.includes(value.name) ? value.args : undefined;
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : undefined;
}

export function unnamed(value: Value): Value {
  let inner = value;
  while (inner.kind === "variable") inner = inner.value;
  return inner;
}

/** The keys that lead from Helm's context to a value, if it is that simple. */
export function pathOf(value: Value): string[] | undefined {
  const inner = unnamed(value);
  if (inner.kind === "context") return [];
  const above = inner.kind === "field" ? pathOf(inner.of) : undefined;
  return above && inner.kind === "field" ? [...above, inner.key] : undefined;
}

/** The pattern, if a value is what `.Files.Glob` gives. */
export function patternOf(value: Value): Value | undefined {
  const [receiver, pattern] = argumentsOf(unnamed(value), ".Glob") ?? [];
  return receiver && pathOf(receiver)?.join() === "Files" ? pattern : undefined;
}

/** Reads a key, at once where the map is written out. */
export function field(of: Value, key: string): Value {
  const inner = unnamed(of);
  if (inner.kind === "dict")
    return inner.entries.get(key) ?? (inner.extendsContext ? field(CONTEXT, key) : NIL);
  if (inner.kind === "choice" && [inner.body, inner.otherwise].every((arm) => unnamed(arm).kind !== "choice"))
    return { ...inner, body: field(inner.body, key), otherwise: field(inner.otherwise, key) };
  if (inner.kind === "literal") return NIL;
  const path = pathOf(inner);
  const isHelms = path && (path.length === 0 || path[0] !== "Values");
  return { kind: "field", of: isHelms ? inner : of, key };
}

/** Whether two values are sure to be equal. */
export function isSame(first: Value, second: Value): boolean {
  const [a, b] = [unnamed(first), unnamed(second)];
  if (a === b) return true;
  if (a.kind === "field" && b.kind === "field") return a.key === b.key && isSame(a.of, b.of);
  if (a.kind === "literal" && b.kind === "literal") return a.value === b.value;
  if (a.kind === "call" && b.kind === "call" && a.name === b.name && a.args.length === b.args.length)
    return !isDraw(a) && a.args.every((arg, index) => isSame(arg, b.args[index] ?? NIL));
  if ((a.kind === "item" || a.kind === "key") && a.kind === b.kind) return a.loop === b.loop;
  if (a.kind === "context") return b.kind === "context";
  if (a.kind === "include" && b.kind === "include")
    return a.name === b.name && isSame(a.argument, b.argument);
  return false;
}

function isDraw({ name }: Call): boolean {
  return /^(?:rand|gen|uuid|shuffle|now|htpasswd|bcrypt)/.test(name);
}

/** Whether `conclusion` is sure to be true where `premise` is. */
export function implies(premise: Value, conclusion: Value): boolean {
  const [given, wanted] = [tested(premise), tested(conclusion)];
  if (isSame(given, wanted)) return true;
  return (
    (argumentsOf(given, "or")?.every((one) => implies(one, wanted)) ||
      argumentsOf(wanted, "or")?.some((one) => implies(given, one)) ||
      argumentsOf(given, "and")?.some((one) => implies(one, wanted))) ??
    false
  );
}

/** What a condition asks to be not empty, as `not (empty x)` and `gt (len x) 0` do. */
export function tested(condition: Value): Value {
  const value = unnamed(condition);
  const [size, bound] = argumentsOf(value, "gt", "ne") ?? [];
  const measured = bound?.kind === "literal" && bound.value === 0 ? argumentsOf(size, "len")?.[0] : undefined;
  const subject = measured ?? argumentsOf(argumentsOf(value, "not")?.[0], "empty", "not")?.[0];
  return subject ? tested(subject) : value;
}

/** The `x` of `x | default dict` or `x | default list`. */
export function beforeEmptyDefault(value: Value): Value | undefined {
  const [preset, subject] = argumentsOf(unnamed(value), "default") ?? [];
  return isEmptyCollection(preset) ? subject : undefined;
}

export function isEmptyCollection(value: Value | undefined): boolean {
  return (
    (value?.kind === "dict" && value.entries.size === 0) ||
    (value?.kind === "list" && value.items.length === 0)
  );
}

/** The values that a value is made from. */
export function operandsOf(value: Value): readonly Value[] {
  switch (value.kind) {
    case "field":
      return [value.of];
    case "call":
      return value.args;
    case "include":
      return [value.argument];
    case "dict":
      return [...value.entries.values()];
    case "list":
      return value.items;
    case "variable":
      return [value.value];
    case "choice":
      return [value.condition, value.body, value.otherwise];
    case "fold":
      return [value.loop.over, value.accumulator.initial, value.next];
    default:
      return [];
  }
}

/** These values, and all that they are made from. */
export function partsOf(values: Iterable<Value>): Set<Value> {
  const all = new Set(values);
  for (const one of all) for (const operand of operandsOf(one)) all.add(operand);
  return all;
}

/** Whether any of all that a value is made from passes a test. */
export function mentions(value: Value, test: (part: Value) => boolean): boolean {
  return [...partsOf([value])].some(test);
}
