import { isCollection } from "../programs/types.js";
import { defaultsOf } from "../shapes/values.js";
import { asArgument, declared, merge, read } from "./defaults.js";
import { FUNCTIONS, tpl } from "./functions.js";
import {
  byBytes,
  entriesOf,
  isAbsent,
  isFilled,
  isSame,
  isSet,
  isTrue,
  Mapping,
  Missing,
  textOf,
  unspecified,
  WRITTEN_NULL,
} from "./model.js";

/** Thrown where `required()` stops the render. That is `certain` if its result is printed, and so must be worked out. */
export class Stop {
  constructor(certain) {
    this.certain = certain;
  }
}

/** A random string, which equals only itself. */
export class Draw {}

const ORDERINGS = { lt: (n) => n < 0, le: (n) => n <= 0, gt: (n) => n > 0, ge: (n) => n >= 0 };
const DOUBTFUL = Symbol("an absent collection");

/** What a program means for one set of values, by docs/template.md. Variables are functions that give their value. */
export class Evaluation {
  /** The rules about defaults and nulls that the result depends on, to sort failures by. */
  notes = new Set();
  #texts = new Set();

  constructor(values) {
    this.values = values;
  }

  /** The documents of a whole template. */
  documents(program) {
    return this.#items(program, {});
  }

  /** Goes through the constructs that only choose or name, to the node that gives the result, if any does. */
  #resolve(at, variables) {
    if (!at) return [];
    const [subject, body, otherwise] = at.args;
    const named = (get) => this.#resolve(body, { ...variables, [at.binds[0]]: get });
    if (at.op === "when") return this.#resolve(this.#holds(subject, variables) ? body : otherwise, variables);
    if (at.op === "const") {
      let known = null;
      return named(() => {
        known ??= [this.#value(subject, variables)];
        return known[0];
      });
    }
    if (at.op !== "bind" && at.op !== "withValue") return [at, variables];
    const value = this.#value(subject, variables);
    return at.op === "bind" || this.#isThere(value, subject.type)
      ? named(() => value)
      : this.#resolve(otherwise, variables);
  }

  #isThere(value, { nature }) {
    if (isFilled(value)) return true;
    if (!(value instanceof Mapping) || value.wasMissing) return false;
    return nature ? nature === "object" : unspecified("whether an empty mapping is an object or a map");
  }

  #holds(at, variables) {
    return isTrue(this.#value(at, variables));
  }

  /** The variables of each round of a loop. */
  #rounds({ args: [over], binds }, variables) {
    const [item, key] = binds.slice(-2);
    const entries = entriesOf(this.#value(over, variables));
    return entries.map(([index, value]) => ({ ...variables, [item]: () => value, [key]: () => index }));
  }

  /** A value as it is written under a key or as an item. */
  #member(given, outer) {
    const [at, variables] = this.#resolve(given, outer);
    if (at?.op === "literal" && at.value === null) return WRITTEN_NULL;
    const value = this.#value(at, variables);
    if (value instanceof Missing) return isCollection(at.type) && !at.type.untyped ? value.empty : DOUBTFUL;
    const mayPrintEmpty = at && at.op !== "omitEmpty" && (isCollection(at.type) || at.type.kind === "any");
    return value === undefined && mayPrintEmpty ? DOUBTFUL : value;
  }

  #items(given, outer) {
    const [at, variables] = this.#resolve(given, outer);
    if (at?.op === "each")
      return this.#rounds(at, variables).flatMap((round) => this.#items(at.args[1], round));
    if (at?.op === "spread") {
      const items = entriesOf(this.#value(at.args[0], variables)).map(([, item]) => item);
      return items.includes(undefined) ? unspecified("whether a spread keeps a null item") : items;
    }
    const value = this.#member(at, variables);
    if (value === DOUBTFUL) unspecified("whether an absent collection gives an item");
    return value === undefined ? [] : [value];
  }

  #mapping(entries) {
    if (new Map(entries).size < entries.length) unspecified("a loop computes one key twice");
    const mapping = new Mapping(entries.filter(([, value]) => value !== undefined && value !== DOUBTFUL));
    for (const [key, value] of entries) if (value === DOUBTFUL) mapping.doubtful.add(key);
    return mapping;
  }

  #entries(given, outer) {
    const [at, variables] = this.#resolve(given, outer);
    if (!at) return [];
    if (at.op === "entries")
      return this.#rounds(at, variables).flatMap((round) => this.#entries(at.args[1], round));
    return [[textOf(this.#value(at.args[0], variables)), this.#member(at.args[1], variables)]];
  }

  #text(given, outer) {
    const [at, variables] = this.#resolve(given, outer);
    if (at?.op !== "each") return textOf(this.#value(at, variables));
    return this.#rounds(at, variables)
      .map((round) => this.#text(at.args[1], round))
      .join("");
  }

  #lines(given, outer) {
    const [at, variables] = this.#resolve(given, outer);
    if (!at) return [];
    if (at.op === "each")
      return this.#rounds(at, variables).flatMap((round) => this.#lines(at.args[1], round));
    if (at.op === "lines") return at.args.flatMap((line) => this.#lines(line, variables));
    if (at.op === "call") {
      this.notes.add("a named template as a line");
      return this.#lines(at.args[0], this.#arguments(at, variables));
    }
    const lines =
      at.op === "spliced"
        ? entriesOf(this.#value(at.args[0], variables)).map(([, line]) => line)
        : [this.#value(at, variables)];
    if (at.op !== "str" && lines.some((line) => this.#texts.has(line)))
      unspecified("lines() that travel, as a line");
    if (lines.includes(undefined)) this.notes.add("an absent line");
    return lines.filter((line) => line !== undefined);
  }

  #arguments({ args: [, ...args], parameters }, variables) {
    const bound = Object.entries(parameters).map(([name, parameter], index) => {
      const given = this.#value(args[index], variables);
      const isNull = args[index].op === "literal" && args[index].value === null;
      const preset = isNull ? undefined : defaultsOf(parameter);
      const usesPreset = preset != null && isAbsent(given);
      if (isNull || usesPreset) this.notes.add(isNull ? "a null argument" : "a parameter's default");
      const value = usesPreset ? declared(preset, parameter) : asArgument(given, parameter);
      return [name, () => value];
    });
    return Object.fromEntries(bound);
  }

  #value(given, outer) {
    const [at, variables] = this.#resolve(given, outer);
    if (!at) return undefined;
    const value = (index) => this.#value(at.args[index], variables);
    const all = () => at.args.map((_, index) => value(index));
    switch (at.op) {
      case "literal":
        return at.value ?? undefined;
      case "values":
        return this.values;
      case "variable":
        return variables[at.name]();
      case "field": {
        const found = read(value(0), at.key, (note) => this.notes.add(note));
        if (found instanceof Mapping && found.nulls.size > 0) this.notes.add("a null entry");
        return found;
      }
      case "array":
        return at.args.flatMap((item) => this.#items(item, variables));
      case "each":
        return this.#items(at, variables);
      case "object":
        return this.#mapping(at.args.map((child, index) => [at.keys[index], this.#member(child, variables)]));
      case "entry":
      case "entries":
        return this.#mapping(this.#entries(at, variables));
      case "merge":
        return merge(all(), false);
      case "omitEmpty":
        return [value(0)].find(isFilled);
      case "fallback":
        return [value(0)].find(isSet) ?? value(1);
      case "required": {
        const found = value(0);
        if (!isSet(found)) throw new Stop(at.printed);
        return found;
      }
      case "reduce":
        return this.#rounds(at, variables).reduce(
          (result, round) => settled(this.#value(at.args[1], { ...round, [at.binds[0]]: () => result })),
          settled(value(2)),
        );
      case "call": {
        const result = this.#value(at.args[0], this.#arguments(at, variables));
        return result instanceof Missing && at.type.absent
          ? unspecified("a missing collection as a result")
          : settled(result);
      }
      case "tpl": {
        const source = value(0);
        if (source === undefined) this.notes.add("tpl of absent");
        return tpl(source);
      }
      case "str":
        if (at.type.kind === "draw") return value(0);
        return at.pieces.map((piece, index) => piece + this.#text(at.args[index], variables)).join("");
      case "lines": {
        const text = this.#lines(at, variables)
          .map((line) => `${line}\n`)
          .join("");
        this.#texts.add(text);
        return text;
      }
      case "not":
        return !isTrue(value(0));
      case "and":
        return at.args.every((condition) => this.#holds(condition, variables));
      case "or":
        return at.args.some((condition) => this.#holds(condition, variables));
      case "isSet":
        return isSet(value(0));
      case "eq":
      case "ne":
        return (at.args[1].value === null ? isAbsent(value(0)) : isSame(...all())) === (at.op === "eq");
      case "fn":
        return at.name === "uuidv4" ? new Draw() : FUNCTIONS[at.name](...all());
      default:
        return ORDERINGS[at.op](order(...all()));
    }
  }
}

/** A result that has passed through text, as that of a named template has. */
const settled = (value) => (value instanceof Missing ? value.empty : value);

const order = (a, b) => (typeof (a ?? b) === "string" ? byBytes(a ?? "", b ?? "") : (a ?? 0) - (b ?? 0));
