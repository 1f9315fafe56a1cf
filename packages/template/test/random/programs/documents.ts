import { drawFlow, reuse, withValue } from "./carriers.js";
import { draw, drawExpression, referring } from "./expressions.js";
import { drawItems, drawLoop, single } from "./loops.js";
import { drawCall } from "./named.js";
import { array, field, fn, literal, node, object } from "./nodes.js";
import {
  ANY,
  BOOLEAN,
  contentOf,
  DRAW,
  INTEGER,
  isCollection,
  listOf,
  maybe,
  NUMBER,
  present,
  SCALAR,
  STRING,
} from "./types.js";

/** Prints a value by reading it part by part, which shows what it has kept of its declaration on the way. */
function inspect(value, scope) {
  const { kind, fields } = value.type;
  if (!isCollection(value.type) || contentOf(value.type).kind === "never" || scope.random.chance(0.1))
    return value;
  if (kind === "list" || Object.keys(fields).length === 0 || scope.random.chance(0.1))
    return drawLoop(
      scope,
      (inner, item, key) =>
        object([
          ["key", key],
          ["item", inspect(item, inner)],
        ]),
      { over: value },
    );
  return referring(value, scope, (reference, inner) =>
    object(Object.keys(fields).map((key) => [key, inspect(field(reference, key), inner)])),
  );
}

/** A named template that inspects its arguments. */
function inspectArguments(scope) {
  const body = (inner) => {
    const parameters = inner.variables[0].filter(({ op }) => op === "variable");
    return object(parameters.map((parameter) => [parameter.name, inspect(parameter, inner)]));
  };
  return drawCall(scope.someCollection(), scope.deeper, body);
}

/** Random strings, some of them one draw and some not. */
function compareDraws(scope) {
  return reuse(draw(DRAW, scope.aside), scope, (_, inner) =>
    object([
      ["one", draw(DRAW, inner.aside)],
      ["many", drawLoop(inner.aside, (loop) => array([draw(DRAW, loop.aside), draw(DRAW, loop.aside)]))],
      ["same", node("eq", BOOLEAN, [draw(DRAW, inner.aside), draw(DRAW, inner.aside)])],
      ["distinct", fn("len", INTEGER, fn("uniq", listOf(DRAW), draw(listOf(DRAW), inner.aside)))],
    ]),
  );
}

function drawOutput(scope) {
  const { random } = scope;
  const roll = random.int(0, 39);
  if (roll < 12) return inspect(draw(scope.someCollection(), scope), scope);
  if (roll < 16) return inspectArguments(scope);
  if (roll < 18)
    return withValue(drawExpression(scope.someCollection(), scope), scope, inspect, literal("none"));
  if (roll < 20) return compareDraws(scope);
  if (roll < 21)
    return object([
      ["null", literal(null)],
      ["value", draw(ANY, scope)],
    ]);
  if (roll < 23) return array([drawItems(ANY, scope), single(drawOutput(scope.aside))]);
  if (roll < 24 && random.chance()) {
    const value = drawExpression(maybe(SCALAR), scope);
    return node("required", present(value.type), [value], { printed: true });
  }
  if (roll < 36)
    return draw(maybe(random.pick([STRING, STRING, BOOLEAN, BOOLEAN, NUMBER, INTEGER])), scope, 0.15);
  return draw(ANY, scope);
}

/** A whole template: one document, or documents under a condition or in a loop. */
export function drawProgram(outer) {
  const { random } = outer;
  const scope = outer.start(random.pick([1, 2, 2, 3, 3, 4]));
  const document = (inner) =>
    object(
      [
        ["out", drawOutput(inner)],
        ["end", literal(true)],
      ].slice(0, random.int(1, 2)),
    );
  const roll = random.int(0, 19);
  if (roll === 0) return drawFlow(scope.deeper, document);
  return roll === 1 ? drawLoop(scope.deeper, document) : document(scope);
}
