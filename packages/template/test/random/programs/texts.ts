import { drawScalar } from "../shapes/data.js";
import { drawFlow } from "./carriers.js";
import { bind, draw } from "./expressions.js";
import { releaseName } from "./handwritten.js";
import { drawLoop, single } from "./loops.js";
import { drawCall } from "./named.js";
import { fallback, fn, literal, node, when } from "./nodes.js";
import { drawBlockScalar, drawQuoted } from "./printed-text.js";
import { isDeclared, orLarge } from "./scalars.js";
import { ANY, BOOLEAN, INTEGER, listOf, mapOf, maybe, PIECES, SCALAR, STRING } from "./types.js";

const TEXT = maybe(SCALAR);

/** A part of a text that `make` gives, alone, under a condition or in a loop. */
export function repeated(scope, make) {
  const roll = scope.depth > 0 ? scope.random.int(0, 5) : 5;
  if (roll === 0) return { ...drawLoop(scope.deeper, (inner) => repeated(inner, make)), type: PIECES };
  return roll === 1 ? drawFlow(scope.deeper, (inner) => repeated(inner, make)) : make(scope);
}

function drawStr(_, scope) {
  const { random } = scope;
  const parts = random.many(1, 3, (index) =>
    repeated(index === 0 ? scope : scope.aside, (inner) => draw(TEXT, inner)),
  );
  const pieces = [...parts, 0].map(() =>
    random.chance(0.7) ? random.pick(["", "-"]) : drawScalar(random, "string"),
  );
  return node("str", STRING, parts, { pieces });
}

function drawLine(scope) {
  const roll = scope.depth > 0 ? scope.random.int(0, 7) : 7;
  if (roll === 0) return drawStr(STRING, scope.deeper);
  if (roll === 1) return drawLines(STRING, scope.deeper);
  if (roll === 2) {
    const body = (inner) => when(draw(maybe(BOOLEAN), inner.aside), drawLines(STRING, inner.aside));
    return drawCall(TEXT, scope.deeper, body);
  }
  if (roll === 4) {
    const inner = drawLines(STRING, scope.deeper);
    return scope.random.pick([
      () => bind(inner, scope, (variable) => variable),
      () => fallback(draw(maybe(STRING), scope.aside), inner),
      () => literal(scope.random.pick(["|", ">"])),
    ])();
  }
  const list = roll === 3 && single(draw(maybe(listOf(STRING)), scope.aside));
  // The docs do not say that an untyped value gives many lines when it holds a list.
  return list && !list.type.untyped ? node("spliced", PIECES, [list]) : draw(TEXT, scope);
}

function drawLines(_, scope) {
  return node(
    "lines",
    STRING,
    scope.random.many(1, 3, (index) => repeated(index === 0 ? scope : scope.aside, drawLine)),
  );
}

function stringFunction(_, scope) {
  const [name, ...more] = scope.random.pick([
    ["upper"],
    ["lower"],
    ["trim"],
    ["nospace"],
    ["b64enc"],
    ["trimSuffix", "0"],
    ["trimPrefix", "café"],
    ["regexReplaceAllLiteral", "[aé]", "$0"],
    ["regexReplaceAll", "([aé])(f?)", "$2_$1x"],
    ["replace", "é", "日"],
  ]);
  return fn(name, STRING, draw(TEXT, scope), ...more.map(literal));
}

function printf(_, scope) {
  const verbs = scope.random.many(1, 2, () => scope.random.pick(["%s", "%v", "%d"]));
  const args = verbs.map((verb) => draw(verb === "%d" ? INTEGER : SCALAR, scope.aside));
  return fn("printf", STRING, literal(verbs.join(":")), ...args);
}

/** An object of the values as JSON, which shows whether its nulls count. */
function jsonOfDeclared(_, scope) {
  const object = scope.reference(scope.someType(maybe(mapOf(ANY))));
  const isObject = object && isDeclared(object) && object.type.nature === "object" && !object.type.untyped;
  return isObject ? fn("toJson", STRING, object) : undefined;
}

/** A function of lists on an untyped value, under the condition that it is one, which it is not. */
function joinIfList(_, scope) {
  const others = scope.values.filter(({ type }) => type.untyped && type.kind !== "list");
  if (others.length === 0) return undefined;
  const value = scope.random.pick(others);
  const joined = fn("join", STRING, fn("rest", listOf(STRING), value), literal(","));
  return fn("upper", STRING, when(fn("kindIs", BOOLEAN, value, literal("slice")), joined, literal("no")));
}

/** The constructs that make a string. */
export const STRINGS = [
  drawStr,
  drawStr,
  drawLines,
  drawLines,
  stringFunction,
  stringFunction,
  stringFunction,
  stringFunction,
  stringFunction,
  // What may hold any bytes takes another way into a function's argument than other texts do.
  (_, scope) => fn("b64dec", STRING, fn("b64enc", STRING, draw(TEXT, scope))),
  (_, scope) => fn("cat", STRING, draw(TEXT, scope), draw(TEXT, scope.aside), literal("z")),
  printf,
  releaseName,
  (wanted, scope) => scope.random.pick([drawQuoted, drawBlockScalar])(wanted, scope),
  (_, scope) => fn("toJson", STRING, scope.random.chance(0.3) ? orLarge(scope) : draw(TEXT, scope)),
  jsonOfDeclared,
  joinIfList,
  (_, scope) => fn("join", STRING, draw(maybe(listOf(TEXT)), scope), literal(",")),
];
