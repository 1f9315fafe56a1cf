// The evaluator works on scalars, arrays, `Mapping`s and `undefined`, which is both null and absent.

/** Thrown where the docs leave the result to Helm, or say nothing. The pair is then skipped. */
export class Unspecified {
  constructor(reason) {
    this.reason = reason;
  }
}

export function unspecified(reason) {
  throw new Unspecified(reason);
}

/** Thrown where `required()` stops the render. That is `certain` if its result is printed, and so must be worked out. */
export class Stop {
  constructor(certain) {
    this.certain = certain;
  }
}

/** A random string, which equals only itself. */
export class Draw {}

/** A null that the program writes itself, and that must be printed. */
export const WRITTEN_NULL = Symbol("null");

/** In place of a default: the installer set the key to null. */
export const NO_DEFAULT = Symbol("no default");

/** In place of a default: the docs do not say which applies. */
export const UNCLEAR = Symbol("unclear");

/** A mapping, and what it remembers of its declaration. */
export class Mapping {
  /** What reading an absent key gives. */
  defaults = new Map();
  /** The declared lists and maps that it lacks. */
  missing = new Map();
  /** The keys that came with null, which it may be printed with. */
  nulls = new Set();
  /** Those of them that no declaration names, which Helm may or may not count. */
  undeclaredNulls = new Set();
  /** The keys that an absent collection was written under: they are left out, or hold an empty one. */
  doubtful = new Set();

  /** It is one of the values as it was declared, so it is known which of its nulls are under declared keys. */
  isDeclared = false;

  constructor(entries = []) {
    this.entries = new Map(entries);
  }

  /** A copy with other entries. */
  with(entries) {
    const copy = new Mapping(entries);
    for (const part of ["defaults", "missing"]) copy[part] = new Map(this[part]);
    for (const part of ["nulls", "undeclaredNulls", "doubtful"]) copy[part] = new Set(this[part]);
    return copy;
  }
}

/** A declared list or map that is null or absent: it is not set, and it prints as an empty one. */
export class Missing {
  constructor(kind) {
    this.kind = kind;
  }

  /** The empty collection. Once it is printed into another, the docs do not say whether it counts as set. */
  get empty() {
    return Object.assign(this.kind === "list" ? [] : new Mapping(), { wasMissing: true });
  }
}

export function isAbsent(value) {
  if (value?.wasMissing) unspecified("whether a missing collection is set after it was printed");
  return value === undefined || value === WRITTEN_NULL || value instanceof Missing;
}

export const isSet = (value) => !isAbsent(value) && value !== "";

export function isTrue(value) {
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Mapping) return value.entries.size > 0 || entriesOf(value).length > 0;
  return !isAbsent(value) && Boolean(value);
}

/** Whether a value is set and, if it is a collection, holds something. */
export const isFilled = (value) => value === false || value === 0 || isTrue(value);

export const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

export const itemsOf = (value) => (Array.isArray(value) ? value : []);
export const mappingOf = (value) => (value instanceof Mapping ? value : new Mapping());
export const textOf = (value) => (isAbsent(value) ? "" : String(value));

/** The keys and items of a list, a mapping or a count, in the order of a loop. */
export function entriesOf(value) {
  // No drawn count is large, but shrinking can take its bound away.
  if (typeof value === "number" && value > 10) unspecified("a count too large to try");
  if (typeof value === "number") return Array.from({ length: value }, (_, index) => [index, index]);
  if (!(value instanceof Mapping)) return [...itemsOf(value).entries()];
  if (value.undeclaredNulls.size > 0) unspecified("whether a null under an undeclared key counts");
  if (value.doubtful.size > 0) unspecified("whether an absent collection gives a key");
  return [...value.entries].sort(([a], [b]) => byBytes(a, b));
}

/** Whether two values hold the same data. A declared key that is null is no part of it. */
export function isSame(a, b) {
  if (a instanceof Missing || b instanceof Missing)
    unspecified("whether a missing collection equals another");
  if (a instanceof Mapping && b instanceof Mapping) {
    const differ = [...a.entries].some(
      ([key, child]) => b.entries.has(key) && !isSame(child, b.entries.get(key)),
    );
    if (differ) return false;
    const isOpen = (side) => (side.isDeclared ? side.undeclaredNulls : side.nulls).size > 0;
    if (isOpen(a) || isOpen(b)) unspecified("comparing collections that hold null");
    const [keys, others] = [a, b].map((side) => JSON.stringify(entriesOf(side).map(([key]) => key)));
    return keys === others;
  }
  if (!Array.isArray(a) || !Array.isArray(b)) return isAbsent(a) ? isAbsent(b) : a === b;
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}
