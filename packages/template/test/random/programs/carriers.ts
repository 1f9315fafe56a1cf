import { MAP_KEYS } from "../shapes/data.js";
import { bind, draw, drawCondition, drawExpression, referring, written } from "./expressions.js";
import { drawLoop, single } from "./loops.js";
import { drawCall } from "./named.js";
import { array, eitherOf, fallback, field, fn, formOf, literal, node, object, when } from "./nodes.js";
import { drawUnquoted, drawYamlText } from "./printed-text.js";
import {
  ANY,
  BOOLEAN,
  contentOf,
  INTEGER,
  join,
  listOf,
  mapOf,
  maybe,
  objectOf,
  present,
  untypedThroughout,
} from "./types.js";

const FIELD_KEYS = [
  "port",
  "port",
  "name",
  "host",
  "weight",
  "tls",
  "target",
  "mode",
  "paths",
  "labels",
  "probe",
];

/** `when()`, `withValue()`, `bind()` or a constant, around what `make` gives for a scope. */
export function drawFlow(scope, make, mayBeAbsent = true) {
  const { random } = scope;
  const otherwise = () => (mayBeAbsent && random.chance(0.3) ? undefined : make(scope.aside));
  const roll = random.int(0, 5);
  if (roll < 3) return when(drawCondition(scope.aside), make(scope), otherwise());
  if (roll === 3) return bind(draw(ANY, scope.aside), scope, (_, inner) => make(inner));
  if (roll === 4) return reuse(draw(ANY, scope.aside), scope, (_, inner) => make(inner));
  return withValue(drawExpression(ANY, scope.aside), scope, (_, inner) => make(inner), otherwise());
}

/** `withValue()`, with the body that `makeBody` gives for its variable. */
export function withValue(value, scope, makeBody, otherwise) {
  const variable = scope.variable(present(value.type));
  const body = makeBody(variable, scope.inside(variable));
  const args = [value, body, ...(otherwise ? [otherwise] : [])];
  return node("withValue", eitherOf(body, otherwise), args, { binds: [variable.name] });
}

/** Gives `value` a JavaScript name, so that the body can use the one expression many times. */
export function reuse(given, scope, makeBody) {
  const value = single(given);
  const variable = scope.variable(value.type, formOf(value));
  const body = makeBody(variable, scope.inside(variable));
  return node("const", body.type, [value, body], { binds: [variable.name] });
}

/** A container that some reference could fill, so that what is taken out of it has come from the values. */
function container(type, scope) {
  return scope.reference(maybe(type)) || scope.random.chance(0.2) ? draw(maybe(type), scope) : undefined;
}

function readField(wanted, scope) {
  const holder = (key) => objectOf({ [key]: maybe(wanted) }, ANY);
  const keys = FIELD_KEYS.filter((key) => scope.reference(maybe(holder(key))));
  const key = scope.random.pick(keys.length > 0 ? keys : FIELD_KEYS);
  return referring(draw(maybe(holder(key)), scope), scope, (reference) => field(reference, key));
}

function readItem(wanted, scope) {
  const list = container(listOf(maybe(wanted)), scope);
  if (!list || list.type.item.kind === "never") return undefined;
  const index = scope.random.int(0, 1);
  const how = scope.random.pick(["first", "last", "at", "index"]);
  if (how === "index") return referring(list, scope, (reference) => field(reference, index));
  if (how !== "at") return fn(how, maybe(list.type.item), list);
  return reuse(list, scope, (items) => {
    const isLongEnough = node("gt", BOOLEAN, [fn("len", INTEGER, items), literal(index)]);
    return when(isLongEnough, fn("at", list.type.item, items, literal(index)));
  });
}

function readEntry(wanted, scope) {
  const map = container(mapOf(maybe(wanted)), scope);
  if (!map || contentOf(map.type).kind === "never") return undefined;
  const key = literal(scope.random.pick(MAP_KEYS));
  if (scope.random.chance(0.7)) return fn("get", maybe(contentOf(map.type)), map, key);
  const other = draw(wanted, scope.aside);
  return fn("dig", { ...join(contentOf(map.type), other.type), untyped: true }, map, array([key]), other);
}

function reduce(wanted, scope) {
  const type = present(wanted);
  const initial = draw(type, scope.aside);
  const result = scope.variable(type);
  const loop = drawLoop(scope, (inner) => draw(type, inner), { holding: wanted, before: [result] });
  const [over, step] = loop.args;
  return node("reduce", join(initial.type, step.type), [over, step, initial], { binds: loop.binds });
}

function required(wanted, scope) {
  const value = draw(maybe(wanted), scope);
  const check = (checked) => node("required", present(checked.type), [checked]);
  if (scope.random.chance(0.3)) return check(fallback(value, written(wanted, scope)));
  if (formOf(value) === "written") return undefined;
  return reuse(value, scope, (same) => when(node("isSet", BOOLEAN, [same]), check(same)));
}

/** A list or mapping that goes through hand-written code, which sees what a `when()` left out of it. */
function handedOver(wanted, scope) {
  const makers = { list: drawConditionalList, mapping: drawConditionalObject };
  const value = makers[wanted.kind]?.(wanted, scope);
  return value && node("handed", { ...untypedThroughout(value.type), nature: undefined }, [value]);
}

function drawConditionalList({ item }, scope) {
  const { random } = scope;
  const one = () => written(present(item), scope);
  if (item.kind === "never") return undefined;
  if (random.chance(0.3)) return drawLoop(scope, one);
  return array(
    random.many(1, 2, () => (random.chance(0.7) ? when(drawCondition(scope.aside), one()) : one())),
  );
}

function drawConditionalObject(wanted, scope) {
  const { keys, args } = written(wanted, scope);
  const mayGo = (key) => wanted.fields[key]?.absent ?? true;
  return object(
    keys.map((key, at) => [key, mayGo(key) ? when(drawCondition(scope.aside), args[at]) : args[at]]),
  );
}

/** The constructs that hand on a value of any type. */
export const CARRIERS = [
  (wanted, scope) => drawFlow(scope, (inner) => draw(wanted, inner), wanted.absent),
  (wanted, scope) => drawFlow(scope, (inner) => draw(wanted, inner), wanted.absent),
  (wanted, scope) => bind(draw(wanted, scope), scope, (_, inner) => draw(wanted, inner.aside)),
  (wanted, scope) => reuse(draw(wanted, scope), scope, (_, inner) => draw(wanted, inner)),
  (wanted, scope) =>
    withValue(
      drawExpression(maybe(wanted), scope),
      scope,
      (_, inner) => draw(wanted, inner.aside),
      draw(wanted, scope.aside),
    ),
  (wanted, scope) =>
    scope.random
      .many(1, 3, () => draw(maybe(wanted), scope.aside))
      .reduce((chain, next) => fallback(chain, next), draw(maybe(wanted), scope)),
  (wanted, scope) => {
    const value = single(draw(maybe(wanted), scope));
    return node(scope.random.pick(["omitEmpty", "omitEmpty", "omitFalsy"]), maybe(value.type), [value]);
  },
  handedOver,
  (wanted, scope) => {
    const values = [draw(maybe(wanted), scope), draw(maybe(wanted), scope.aside)];
    return fn("coalesce", maybe(join(...values.map(({ type }) => type))), ...values);
  },
  (wanted, scope) => {
    const [value, other] = [draw(maybe(wanted), scope), draw(wanted, scope.aside)];
    return fn("default", join(present(value.type), other.type), value, other);
  },
  (wanted, scope) => scope.random.pick([drawUnquoted, drawYamlText])(wanted, scope),
  (wanted, scope) => {
    const value = drawExpression(wanted, scope);
    return node("tpl", value.type, [value]);
  },
  readField,
  readField,
  readItem,
  readEntry,
  reduce,
  required,
  (wanted, scope) => drawCall(wanted, scope),
  (wanted, scope) => drawCall(wanted, scope),
];
