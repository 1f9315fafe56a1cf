import { merge, read } from "./defaults.js";
import { entered, resolve, rounds, withVariables } from "./flow.js";
import { FUNCTIONS, RELEASE, tpl } from "./functions.js";
import { entries, items, mapping, member } from "./members.js";
import {
  byBytes,
  Draw,
  isAbsent,
  isFilled,
  isSame,
  isSet,
  isTrue,
  Mapping,
  Missing,
  Stop,
  unspecified,
} from "./model.js";
import { PRINTED_TEXTS } from "./printed-text.js";
import { lines, text } from "./texts.js";

/**
 * The documents that a program means for one set of values, by docs/template.md. `notes` are the rules about defaults
 * and nulls that came into it, to sort failures by.
 */
export function meaningOf(program, values) {
  const notes = new Set();
  return { expected: items(program, { values, variables: {}, notes, madeByLines: new Set() }), notes };
}

/** The value of a node. */
export function evaluate(given, outer) {
  const [at, context] = resolve(given, outer);
  return at && MEANINGS[at.op](at, context, (index) => evaluate(at.args[index], context));
}

const operands = ({ args }, context) => args.map((arg) => evaluate(arg, context));

/** A result that has passed through text, as that of a named template has. */
const settled = (value) => (value instanceof Missing ? value.empty : value);

function equal(at, context, operand) {
  if (at.args[1].value === null) return isAbsent(operand(0));
  const sides = operands(at, context);
  const isEmpty = (side) => side === undefined || (Array.isArray(side) && side.length === 0);
  const isEmptyMap = (side) => side instanceof Mapping && side.entries.size + side.nulls.size === 0;
  const isEmptyCollection = (side) => side !== undefined && (isEmpty(side) || isEmptyMap(side));
  const areAll = (kind) => at.args.every(({ type }) => (type.nature ?? type.kind) === kind);
  if (sides.includes(undefined) && at.args.some(({ type }) => type.untyped) && sides.some(isEmptyCollection))
    unspecified("whether an absent value of no known type equals an empty collection");
  if (areAll("list") && sides.every(isEmpty)) return true;
  if (areAll("map") && sides.every((side) => side === undefined || isEmptyMap(side))) return true;
  const natures = at.args.map(({ type }) => (type.kind === "mapping" ? type.nature : type.kind));
  const mayBeMaps = natures.includes("map") && natures.includes(undefined);
  if (mayBeMaps && sides.includes(undefined) && sides.some(isEmptyMap))
    unspecified("whether an empty mapping is an object or a map");
  if (sides.some((side, index) => side === undefined && isListOrMap(at.args[index])))
    unspecified("whether a missing collection equals another");
  return isSame(...sides);
}

const ordering = (holds) => (at, context) => {
  const [a, b] = operands(at, context);
  return holds(typeof (a ?? b) === "string" ? byBytes(a ?? "", b ?? "") : (a ?? 0) - (b ?? 0));
};

/** For each `op`: its value, from the node, the context, and a function that works out an operand by its index. */
const MEANINGS = {
  literal: ({ value }) => value ?? undefined,
  values: (_, { values }) => values,
  raw: () => RELEASE,
  pipeline: () => RELEASE,
  variable: ({ name }, { variables }) => variables[name](),
  field({ key }, { notes }, operand) {
    const found = read(operand(0), key, notes);
    if (found instanceof Mapping && found.nulls.size > 0) notes.add("a null entry");
    return found;
  },

  array: ({ args }, context) => args.flatMap((item) => items(item, context)),
  each: (at, context) => items(at, context),
  object: ({ args, keys }, context) =>
    mapping(args.map((child, index) => [keys[index], member(child, context)])),
  entry: (at, context) => mapping(entries(at, context)),
  entries: (at, context) => mapping(entries(at, context)),
  merge: (at, context) => merge(operands(at, context), false),
  joinMaps(at, context) {
    const parts = operands(at, context).filter((part) => part instanceof Mapping);
    const keys = parts.flatMap((part) => [
      ...new Set([...part.entries.keys(), ...part.nulls, ...part.doubtful]),
    ]);
    if (new Set(keys).size < keys.length) unspecified("two parts of joinMaps() have one key");
    return Object.assign(merge(parts, false, false), {
      undeclaredNulls: new Set(parts.flatMap((part) => [...part.undeclaredNulls])),
    });
  },

  omitEmpty: (at, context) => operands(at, context).find(isFilled),
  omitFalsy: (at, context) => operands(at, context).find(isTrue),
  handed: (_at, _context, operand) => operand(0),
  fallback: (_at, _context, operand) => [operand(0)].find(isSet) ?? operand(1),
  required({ printed }, _, operand) {
    const value = operand(0);
    if (!isSet(value)) throw new Stop(printed);
    return value;
  },
  reduce(at, context, operand) {
    const step = (result, round) =>
      settled(evaluate(at.args[1], withVariables(round, { [at.binds[0]]: () => result })));
    return rounds(at, context).reduce(step, settled(operand(2)));
  },
  call(at, context) {
    const inside = entered(at, context);
    const result = evaluate(at.override ?? at.args[0], inside);
    const [outcome = at.args[0]] = result === undefined ? resolve(at.args[0], inside) : [];
    const isMissing = result instanceof Missing || (result === undefined && isListOrMap(outcome));
    return isMissing && at.type.absent ? unspecified("a missing collection as a result") : settled(result);
  },
  fn: (at, context) => (at.name === "uuidv4" ? new Draw() : FUNCTIONS[at.name](...operands(at, context))),

  tpl(_, { notes }, operand) {
    const source = operand(0);
    if (source === undefined) notes.add("tpl of absent");
    return tpl(source);
  },
  str: ({ type, pieces, args }, context, operand) =>
    type.kind === "draw"
      ? operand(0)
      : pieces.map((piece, index) => piece + text(args[index], context)).join(""),
  ...PRINTED_TEXTS,
  lines(at, context) {
    const ended = lines(at, context).map((line) => `${line}\n`);
    context.madeByLines.add(ended.join(""));
    return ended.join("");
  },

  not: (_at, _context, operand) => !isTrue(operand(0)),
  and: ({ args }, _, operand) => args.every((_arg, index) => isTrue(operand(index))),
  or: ({ args }, _, operand) => args.some((_arg, index) => isTrue(operand(index))),
  isSet: (_at, _context, operand) => isSet(operand(0)),
  eq: equal,
  ne: (...given) => !equal(...given),
  lt: ordering((difference) => difference < 0),
  le: ordering((difference) => difference <= 0),
  gt: ordering((difference) => difference > 0),
  ge: ordering((difference) => difference >= 0),
};

/** One that a path gives counts as empty where it is absent, also where the object around it is. */
function isListOrMap({ op, type }) {
  return (op === "field" || op === "fn") && (type.kind === "list" || type.nature === "map");
}
