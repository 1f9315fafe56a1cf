import { MAP_KEYS, mapValues } from "../shapes/data.js";
import { field, formOf, node } from "./nodes.js";
import { ANY, fits, listOf, mapOf, maybe, objectOf, typeOf } from "./types.js";

/** What a part of a program can read, and how much deeper it may nest. */
export class Scope {
  /** The references that start at a variable, for each callback from the outermost. */
  variables = [];
  /** The names that the compiler would like for the variables of the loops and the `bind()`s around. */
  likelyNames = [];

  /** The scope at the top of a chart with this shape. */
  static of(random, shape) {
    const scope = new Scope().with({ random });
    const values = node("values", typeOf(shape));
    return scope.with({
      values: Object.keys(shape.fields).flatMap((key) => scope.#references(field(values, key))),
    });
  }

  /** The scope of a new program. */
  start(depth) {
    return this.with({ depth, program: { names: 0, templates: [] } });
  }

  with(changes) {
    return Object.assign(new Scope(), this, changes);
  }

  get deeper() {
    return this.with({ depth: this.depth - 1 });
  }

  /** For an operand that is not what the construct is about, and should stay small. */
  get aside() {
    return this.with({ depth: Math.min(this.depth, this.random.pick([0, 0, 1, 1, 2])) });
  }

  /** A new variable. */
  variable(type, form = "reference") {
    return node("variable", type, [], { name: `x${this.program.names++}`, form });
  }

  /** The scope of a callback with these variables. */
  inside(...variables) {
    return this.with({ variables: [...this.variables, variables.flatMap((at) => this.#references(at))] });
  }

  /** The scope with more `likelyNames`. */
  naming(...names) {
    return this.with({ likelyNames: [...this.likelyNames, ...names] });
  }

  /** A reference that fits, if there is one. The nearest variables are likeliest. */
  reference(wanted) {
    const layers = this.variables.toReversed().filter(() => this.random.chance(0.8));
    for (const layer of [...layers, this.values]) {
      const fitting = layer.filter(({ type }) => fits(type, wanted));
      const certain = fitting.filter(({ guessed }) => !guessed);
      if (certain.length > 0 && this.random.chance(0.85)) return this.random.pick(certain);
      if (fitting.length > 0) return this.random.pick(fitting);
    }
    return undefined;
  }

  /** A type that some reference of this kind has, with part of its fields, so that others have it too. */
  someType(wanted = ANY) {
    const found = this.reference(wanted);
    return found ? this.#loosened(found.type) : wanted;
  }

  /** As `someType`, of a list or a mapping. */
  someCollection() {
    return this.someType(maybe(this.random.pick([listOf, mapOf])(ANY)));
  }

  #loosened(type) {
    if (type.kind === "never") return ANY;
    if (type.kind === "list") return maybe(listOf(this.#loosened(type.item)));
    if (type.kind !== "mapping") return { kind: type.kind, absent: true };
    const keys = Object.keys(type.fields);
    if (keys.length === 0) return maybe(mapOf(this.#loosened(type.rest)));
    const kept = this.random.pick(keys);
    const fields = mapValues(type.fields, (child, key) => (key === kept ? this.#loosened(child) : undefined));
    return maybe(objectOf(fields, ANY));
  }

  /** A reference and those below it. One that guesses an index or a map's key is often absent. */
  #references(at) {
    const { kind, fields = {}, indexed } = at.type;
    if (formOf(at) !== "reference") return [at];
    const below = Object.keys(fields).map((key) => ({ ...field(at, key), guessed: at.guessed }));
    const guess =
      kind === "list" ? this.random.pick([0, 0, 1]) : indexed ? this.random.pick(MAP_KEYS) : undefined;
    if (guess !== undefined) below.push({ ...field(at, guess), guessed: true });
    return [
      at,
      ...below.filter(({ type }) => type.kind !== "never").flatMap((child) => this.#references(child)),
    ];
  }
}
