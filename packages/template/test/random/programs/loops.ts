import { drawFlow } from "./carriers.js";
import { draw } from "./expressions.js";
import { drawHandwrittenItem } from "./handwritten.js";
import { array, fallback, fn, formOf, itemTypeOf, literal, node, outcomes } from "./nodes.js";
import { ANY, contentOf, INTEGER, isScalar, listOf, mapOf, maybe, STRING } from "./types.js";

/** A list, a mapping or a count. If the scope has one whose items fit `holding`, it is mostly such a one. */
function drawCollection(scope, holding) {
  const { random } = scope;
  if (random.chance(0.08)) {
    const count = scope.values.find(({ key }) => key === "count");
    return random.pick([
      count,
      literal(2),
      fn("min", INTEGER, draw(maybe(INTEGER), scope.aside), literal(3)),
    ]);
  }
  const of = random.pick([listOf, listOf, mapOf]);
  const fitting = holding && maybe(of(maybe(holding)));
  const isFitting = fitting && random.chance(0.7) && scope.reference(fitting);
  const collection = draw(isFitting ? fitting : scope.someType(maybe(of(ANY))), scope);
  // TypeScript refuses a loop over what is written empty.
  return contentOf(collection.type).kind === "never" ? drawCollection(scope, holding) : collection;
}

/** The names that the compiler would like for the item and the key of a loop. */
function loopNames({ key, type }) {
  const singular = /^[a-z]+s$/.test(key) ? key.slice(0, -1) : undefined;
  return type.kind === "mapping" ? [singular ?? "value", "key"] : [singular ?? "item", "index"];
}

/** A loop whose body `makeBody` gives for the scope, the item and the key. `before` are more variables for it. */
export function drawLoop(
  scope,
  makeBody,
  { holding, before = [], over = drawCollection(scope, holding) } = {},
) {
  const item = scope.variable(contentOf(over.type));
  const key = scope.variable(over.type.kind === "mapping" ? STRING : INTEGER);
  const body = makeBody(
    scope
      .inside(key)
      .inside(...before, item)
      .naming(...loopNames(over)),
    item,
    key,
  );
  const binds = [...before, item, key].map(({ name }) => name);
  return node("each", listOf(itemTypeOf(body)), [over, body], { binds });
}

/** A node that is one item in an array or a loop, where a loop itself would give many. */
export function single(value) {
  if (value.op === "each") return array([node("spread", value.type, [value])]);
  const ops = outcomes(value).map(({ op }) => op);
  if (ops.includes("each")) return fallback(value, value.type.absent ? literal(undefined) : array([]));
  return ops.includes("entries") || ops.includes("entry") ? fallback(value, literal(undefined)) : value;
}

/** Any number of items: one, a loop's, or either under a condition. */
export function drawItems(wanted, scope) {
  const roll = scope.depth > 0 ? scope.random.int(0, 6) : 6;
  if (roll === 0) return drawFlow(scope.deeper, (inner) => drawItems(wanted, inner));
  if (roll === 1) return drawLoop(scope.deeper, (inner) => drawItems(wanted, inner), { holding: wanted });
  const handwritten = drawHandwrittenItem(maybe(wanted), scope);
  if (handwritten) return handwritten;
  const item = single(draw(maybe(wanted), scope));
  // The docs leave open whether a collection that went missing on the way gives an empty item or none.
  const isDoubtful = item.type.absent && !isScalar(item.type) && scope.random.chance(0.9);
  return isDoubtful ? node("omitEmpty", item.type, [item]) : item;
}

/** `...list`. TypeScript spreads a reference, a loop, or a choice between references. */
export function drawSpread(wanted, scope) {
  const list = draw(maybe(listOf(wanted)), scope);
  const isChoice = list.op === "when" && list.args.slice(1).every((arm) => formOf(arm) === "reference");
  const isIterable = formOf(list) === "reference" || isChoice || list.op === "each";
  return node("spread", list.type, [isIterable ? list : fallback(list, array([]))]);
}
