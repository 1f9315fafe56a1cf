import { MAP_KEYS } from "../shapes/data.js";
import { reuse } from "./carriers.js";
import { draw, drawCondition, drawExpression } from "./expressions.js";
import { fallback, fn, literal, node } from "./nodes.js";
import {
  ANY,
  BOOLEAN,
  DRAW,
  INTEGER,
  listOf,
  mapOf,
  maybe,
  NUMBER,
  present,
  SCALAR,
  STRING,
} from "./types.js";

const someList = (scope) => draw(scope.someType(maybe(listOf(ANY))), scope);
const someMapping = (scope) => draw(scope.someType(maybe(mapOf(ANY))), scope);

function arithmetic(type, scope) {
  const name = scope.random.pick([
    "add",
    "sub",
    "mul",
    "max",
    "min",
    "mod",
    type === INTEGER ? "div" : "divf",
  ]);
  const divides = ["mod", "div", "divf"].includes(name);
  const second = divides ? literal(scope.random.pick([2, -2, 4])) : draw(maybe(type), scope.aside);
  return fn(name, type, draw(maybe(type), scope), second);
}

/** The constructs that make an integer. */
export const INTEGERS = [
  (_, scope) => arithmetic(INTEGER, scope),
  (_, scope) => fn(scope.random.pick(["floor", "ceil", "round"]), INTEGER, draw(maybe(NUMBER), scope)),
  (_, scope) => fn("len", INTEGER, someList(scope)),
  (_, scope) => fn("len", INTEGER, someMapping(scope)),
];

/** Constants around the limit of Go's integers, and around the point where JavaScript starts to write an exponent. */
const LARGE = [2 ** 62, 2 ** 63, 2 ** 64, 1e20, 1e21];

const large = ({ random }, sign = random.pick([1, -1])) => ({
  ...literal(sign * random.pick(LARGE)),
  type: NUMBER,
});

/** A number with a bound that it never reaches, so that the result stays exact. */
function bounded(_, scope) {
  const [name, sign] = scope.random.pick([
    ["min", 1],
    ["max", -1],
  ]);
  return fn(name, NUMBER, draw(maybe(NUMBER), scope), large(scope, sign));
}

/** A number, or a very large one where it is absent. */
export const orLarge = (scope) => fallback(draw(maybe(NUMBER), scope), large(scope));

const CONVERSIONS = [
  ...["nan", "-Inf", "2Gi", "7.5"].map((given) => ["toNumber", given]),
  ...["0440", "12", "2Gi", 7.5].map((given) => ["int", given]),
];

/** The constructs that make a number. */
export const NUMBERS = [
  (_, scope) => arithmetic(NUMBER, scope),
  (_, scope) => draw(maybe(INTEGER), scope),
  bounded,
  (_, scope) => {
    const number = scope.random.chance()
      ? literal(scope.random.pick([1.005, -1.005, 2.675]))
      : draw(maybe(NUMBER), scope);
    return fn("round", NUMBER, number, literal(scope.random.pick([2, 1, -1])));
  },
  (_, { random }) => {
    const [name, given] = random.pick(CONVERSIONS);
    return fn(name, NUMBER, literal(given));
  },
];

/** Whether a node is a path into the values. */
export const isDeclared = ({ op, args }) => op === "values" || (op === "field" && isDeclared(args[0]));

function equality(_, scope) {
  const { random } = scope;
  const type = scope.someType(random.chance(0.8) ? maybe(SCALAR) : ANY);
  const left = drawExpression(type, scope);
  const op = random.pick(["eq", "ne"]);
  if (random.chance(0.15)) return node(op, BOOLEAN, [left, literal(null)]);
  if (random.chance(0.1)) return reuse(left, scope, (same) => node(op, BOOLEAN, [same, same]));
  // Two parts of a wide type can be narrow ones that never meet, which TypeScript refuses.
  const like = ["scalar", "any"].includes(type.kind) ? maybe(left.type) : type;
  const mayBeNarrow = like.kind === "any" || (like.kind === "scalar" && !isDeclared(left));
  return mayBeNarrow ? undefined : node(op, BOOLEAN, [left, draw(like, scope.aside)]);
}

function ordering(_, scope) {
  const type = maybe(scope.random.pick([NUMBER, NUMBER, STRING]));
  return node(scope.random.pick(["lt", "le", "gt", "ge"]), BOOLEAN, [
    draw(type, scope),
    type.kind === "number" && scope.random.chance(0.2) ? large(scope) : draw(type, scope.aside),
  ]);
}

function membership(_, scope) {
  const type = scope.someType(maybe(listOf(ANY)));
  return fn("has", BOOLEAN, draw(type, scope), draw(present(type.item), scope.aside));
}

function hasKey(_, scope) {
  const map = someMapping(scope);
  const declared = Object.keys(map.type.fields);
  return fn("hasKey", BOOLEAN, map, literal(scope.random.pick(declared.length > 0 ? declared : MAP_KEYS)));
}

/** The constructs that make a boolean. */
export const BOOLEANS = [
  (_, scope) => node("not", BOOLEAN, [drawCondition(scope)]),
  (_, scope) =>
    node(
      scope.random.pick(["and", "or"]),
      BOOLEAN,
      scope.random.many(1, 3, () => drawCondition(scope.aside)),
    ),
  (_, scope) => node("isSet", BOOLEAN, [drawExpression(ANY, scope)]),
  (_, scope) => fn("empty", BOOLEAN, draw(ANY, scope)),
  (_, scope) => fn("contains", BOOLEAN, draw(maybe(STRING), scope), literal(scope.random.pick(["a", "é"]))),
  equality,
  equality,
  ordering,
  ordering,
  membership,
  hasKey,
];

/** The constructs that make a random string. */
export const DRAWS = [
  () => fn("uuidv4", DRAW),
  (_, scope) => node("str", DRAW, [draw(DRAW, scope)], { pieces: ["", ""] }),
];
