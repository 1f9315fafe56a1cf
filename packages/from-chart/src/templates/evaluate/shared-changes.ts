import { isRecord } from "@helmgen/template/internal";
import { armsOf, isBlock, type Piece, valuesIn } from "./pieces.js";
import {
  argumentsOf,
  field,
  implies,
  isSame,
  NIL,
  operandsOf,
  partsOf,
  pathOf,
  stringOf,
  tested,
  unnamed,
  type Value,
} from "./values.js";

// `merge .Values.a .Values.b` changes `.Values.a` for all that Helm renders after it, and `fn.merge()` changes nothing.
// So such a call is converted only if its result is used, and nothing in the chart would see the change.

/** A call that changes a map which other code can read. */
export interface Change {
  readonly name: string;
  readonly target: Value;
  readonly sources: readonly Value[];
  readonly result: Value;
  /** The conditions that are true where it is made. */
  readonly guards: readonly Value[];
}

/** What a unit prints, and what it changes on the way. */
export interface Effects {
  readonly pieces: readonly Piece[];
  readonly changes: readonly Change[];
}

/** A place where a template reads one of the chart's values. */
interface Read {
  readonly path: readonly string[];
  /** The condition around it, if that asks only whether the value is empty. */
  readonly test?: Value | undefined;
}

/** The changes that a chart's templates make to shared maps. */
export class SharedChanges {
  readonly #changes: readonly Change[];
  readonly #reads: readonly Read[];
  readonly #defaults: unknown;

  constructor(units: readonly Effects[], defaults: unknown) {
    this.#defaults = defaults;
    this.#changes = units.flatMap(({ changes }) => changes);
    this.#reads = this.#changes.some(isOfValues) ? units.flatMap(readsOf) : [];
  }

  /** Why a unit's changes keep it from being converted. */
  obstaclesOf({ pieces, changes }: Effects): string[] {
    if (changes.length === 0) return [];
    const used = partsOf(valuesIn(pieces));
    return changes.flatMap((change) => {
      const { name, target, result } = change;
      if (!used.has(result)) return `it changes a shared map with ${name}`;
      if (!isOfValues(change) || !this.#isSeen(change)) return [];
      return `it changes .${pathOf(target)?.join(".")} with ${name}, which is read again`;
    });
  }

  #isSeen(change: Change): boolean {
    // A merge reads its target too, but it makes no difference to do the same one twice.
    const others = this.#changes.filter((other) => isOfValues(other) && !isRepeat(other, change));
    const targets = others.map(({ target }): Read => ({ path: pathOf(target) ?? [] }));
    return [...this.#reads, ...targets].some((read) => this.#sees(read, change));
  }

  #sees({ path, test }: Read, { target, sources, guards }: Change): boolean {
    const changed = pathOf(target) ?? [];
    if (changed.some((key, index) => index < path.length && key !== path[index])) return false;
    const member = path[changed.length];
    if (member !== undefined) return sources.some((source) => this.#mayHave(source, member));
    if (!test) return true;
    // A merge only adds. The maps above its target were not empty before it, and what was true stays true.
    return path.length === changed.length && !guards.some((guard) => implies(guard, test));
  }

  /** A map whose keys values.yaml lists is taken to have no others. An empty one is there for the installer to fill. */
  #mayHave(map: Value, key: string): boolean {
    const value = unnamed(map);
    if (value.kind === "dict") return value.entries.has(key);
    const preset = pathOf(value)?.reduce<unknown>((data, step) => (isRecord(data) ? data[step] : undefined), {
      Values: this.#defaults,
    });
    const keys = isRecord(preset) ? Object.keys(preset) : [];
    return keys.length === 0 || keys.includes(key);
  }
}

function isOfValues({ target }: Change): boolean {
  return pathOf(target)?.[0] === "Values";
}

function isRepeat(a: Change, b: Change): boolean {
  return (
    a.name === b.name &&
    isSame(a.target, b.target) &&
    a.sources.length === b.sources.length &&
    a.sources.every((source, index) => isSame(source, b.sources[index] ?? NIL))
  );
}

/** What a unit reads, apart from the targets of its changes. */
function readsOf({ pieces, changes }: Effects): Read[] {
  const sourcesOf = new Map(changes.filter(isOfValues).map(({ result, sources }) => [result, sources]));
  const reads: Read[] = [];
  const visited = new Set<Value>();
  const visit = (value: Value): void => {
    if (visited.has(value)) return;
    visited.add(value);
    const [map = NIL, key] = argumentsOf(value, "hasKey") ?? [];
    const name = stringOf(key);
    const path = pathOf(name === undefined ? value : field(map, name));
    if (path?.[0] === "Values") reads.push({ path });
    else for (const operand of sourcesOf.get(value) ?? operandsOf(value)) visit(operand);
  };
  const visitCondition = (part: Value, test: Value): void => {
    const value = tested(part);
    const [path, parts] = [pathOf(value), argumentsOf(value, "and", "or")];
    if (path?.[0] === "Values") reads.push({ path, test });
    else if (parts) for (const each of parts) visitCondition(each, test);
    else visit(value);
  };
  const visitPiece = (piece: Piece): void => {
    if (!isBlock(piece)) return void [...valuesIn([piece])].forEach(visit);
    if (piece.kind === "branch") visitCondition(piece.condition, piece.condition);
    else visit(piece.loop.over);
    armsOf(piece).flat().forEach(visitPiece);
  };
  pieces.forEach(visitPiece);
  return reads;
}
