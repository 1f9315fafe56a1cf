import { type AnyNode, attributes, Node, type Origin, toNode } from "@helmgen/core";
import { LOCATE } from "@helmgen/core/internal";
import type { Member } from "./transform.js";

// The user's objects must stay what they are, so their lines go into a hidden method, which core calls when it makes
// an object's node.

/** Where an object was written, and where each of its members was. */
interface Lines {
  readonly origin: Origin;
  readonly members: ReadonlyMap<string | number | null, Origin>;
}

type Located = { readonly [LOCATE]?: Lines };

const SPREAD = "helmgen.spread";

/** What the code that `withOrigins` adds calls. Each method gives its value back. */
export const recorder = {
  literal(value: object, file: string, line: number, written: readonly Member[]): object {
    const spreads = takeSpreads(value);
    const members = new Map<string | number | null, Origin>();
    for (const [key, own] of written) {
      const origin = { file, line: own };
      if (key === true) for (const [name, known] of spreads.shift() ?? []) members.set(name, known ?? origin);
      else if (typeof key === "number" && key < 0) members.set((value as unknown[]).length + key, origin);
      else if (key !== null || !members.has(key)) members.set(key, origin);
    }
    return remember(value, { origin: { file, line }, members });
  },

  /** A copy to spread, which takes the lines of its keys along. */
  spread(value: object | undefined): object {
    const copy = { ...value };
    const members = (value as Located | undefined)?.[LOCATE]?.members;
    return { ...copy, [Symbol(SPREAD)]: Object.keys(copy).map((key) => [key, members?.get(key)]) };
  },

  result(value: unknown, file: string, line: number): unknown {
    if (typeof value !== "object" || value === null) return value;
    const lines = { origin: { file, line }, members: new Map() };
    if (value instanceof Node) locate(value as AnyNode, lines, true);
    else if (!(value as Located)[LOCATE] && isData(value)) remember(value, lines);
    return value;
  },
};

function isData(value: object): boolean {
  return (
    toNode in value ||
    Array.isArray(value) ||
    value instanceof Map ||
    Object.getPrototypeOf(value) === Object.prototype
  );
}

function takeSpreads(value: object): [string, Origin | undefined][][] {
  const keys = Object.getOwnPropertySymbols(value).filter(({ description }) => description === SPREAD);
  const spreads = keys.map((key) => Reflect.get(value, key));
  for (const key of keys) Reflect.deleteProperty(value, key);
  return spreads;
}

function remember(value: object, lines: Lines): object {
  // Code that asks whether an object is empty may count hidden keys too.
  if (!(toNode in value) && Reflect.ownKeys(value).length === 0) return value;
  const method = (made: unknown): void =>
    void (made instanceof Node && locate(made as AnyNode, lines, false));
  Reflect.defineProperty(value, LOCATE, { value: Object.assign(method, lines), configurable: true });
  return value;
}

/** A node keeps the origin that it has. After a call such as `add()`, the children without one are that call's. */
function locate(node: AnyNode, { origin, members }: Lines, isCall: boolean): void {
  if (!node.attributes?.origin) node.set(attributes({ origin }));
  node.mapChildren((child, step) => {
    const own = members.get(step ?? null) ?? members.get(null) ?? (isCall ? origin : undefined);
    // An expression may stand in many places, and what is wrong with it is wrong in one of them.
    if (own && (!child.attributes?.origin || (child.kind === "deferred" && !isCall)))
      child.set(attributes({ origin: own }));
    return child;
  });
}
