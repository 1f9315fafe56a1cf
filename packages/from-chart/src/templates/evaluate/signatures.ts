import { walk } from "@helmgen/template/internal";
import type { ListNode } from "@helmgen/template/syntax";
import { CONTEXT, type Dict, isSame, NIL, pathOf, unnamed, type Value } from "./values.js";

/** How a named template takes its argument. Helm's own objects are in reach everywhere, so they are no parameters. */
export interface Signature {
  /** The dot in its body. */
  readonly dot: Value;
  /** For each parameter, what a call's argument gives it. */
  readonly parameters: ReadonlyMap<string, (argument: Value) => Value | undefined>;
}

const CONTEXT_ONLY: Signature = { dot: CONTEXT, parameters: new Map() };

/** The signature that serves all these arguments. Without any, it takes Helm's context. */
export function signatureOf(given: readonly Value[], body: ListNode): Signature {
  const args = given.map(unnamed);
  if (args.every(({ kind }) => kind === "context") || !readsDot(body)) return CONTEXT_ONLY;
  const dicts = args.flatMap((arg) => asDict(arg) ?? []);
  const isUniform = dicts.every((dict) => dict.extendsContext) || dicts.every((dict) => !dict.extendsContext);
  if (dicts.length === args.length && isUniform) return ofDicts(dicts);
  const lists = args.flatMap((arg) => (arg.kind === "list" ? [arg.items] : []));
  if (lists.length === args.length && lists.every(({ length }) => length === lists[0]?.length))
    return ofLists(lists);
  return { dot: { kind: "parameter", name: "value" }, parameters: new Map([["value", (value) => value]]) };
}

function asDict(value: Value): Dict | undefined {
  if (value.kind === "context") return { kind: "dict", entries: new Map(), extendsContext: true };
  return value.kind === "dict" ? value : undefined;
}

function ofDicts(dicts: readonly Dict[]): Signature {
  const entries = new Map<string, Value>();
  const parameters = new Map<string, (argument: Value) => Value | undefined>();
  for (const key of new Set(dicts.flatMap((dict) => [...dict.entries.keys()]))) {
    const shared = helmObject(dicts.flatMap((dict) => dict.entries.get(key) ?? []));
    const name = parameterName(key, parameters);
    entries.set(key, shared ?? { kind: "parameter", name });
    if (!shared) parameters.set(name, (argument) => asDict(unnamed(argument))?.entries.get(key));
  }
  return { dot: { kind: "dict", entries, extendsContext: dicts[0]?.extendsContext ?? false }, parameters };
}

function ofLists(lists: readonly (readonly Value[])[]): Signature {
  const parameters = new Map<string, (argument: Value) => Value | undefined>();
  const items = (lists[0] ?? []).map((_, index): Value => {
    const shared = helmObject(lists.map((list) => list[index] ?? NIL));
    if (shared) return shared;
    const name = parameterName("value", parameters);
    parameters.set(name, (argument) => {
      const list = unnamed(argument);
      return list.kind === "list" ? list.items[index] : undefined;
    });
    return { kind: "parameter", name };
  });
  return { dot: { kind: "list", items }, parameters };
}

/** The context, or one of its objects, if that is what all of `values` are. */
function helmObject([first, ...others]: readonly Value[]): Value | undefined {
  const isHelms = first && (pathOf(first)?.length ?? 2) < 2;
  return isHelms && others.every((other) => isSame(first, other)) ? unnamed(first) : undefined;
}

function parameterName(key: string, taken: ReadonlyMap<string, unknown>): string {
  const base = key.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}${count}`;
  return name;
}

function readsDot(body: ListNode): boolean {
  return [...walk(body)].some(
    (node) => node.kind === "dot" || node.kind === "field" || (node.kind === "variable" && node.name === "$"),
  );
}
