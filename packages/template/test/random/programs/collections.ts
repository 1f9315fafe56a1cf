import { MAP_KEYS, mapValues } from "../shapes/data.js";
import { draw, drawCondition, written } from "./expressions.js";
import { drawMember, withBlock } from "./handwritten.js";
import { drawItems, drawLoop, drawSpread } from "./loops.js";
import { array, fn, literal, node, object, when } from "./nodes.js";
import {
  ANY,
  contentOf,
  fits,
  join,
  listOf,
  mapMembers,
  mapOf,
  maybe,
  merged,
  present,
  SCALAR,
  STRING,
  untypedThroughout,
} from "./types.js";

function drawArray({ item }, scope) {
  const { random } = scope;
  const part = (index) =>
    (random.chance(0.6) ? drawSpread : drawItems)(item, index === 0 ? scope : scope.aside);
  return array(random.many(1, 3, part));
}

function rearranged(wanted, scope) {
  const list = draw(maybe(wanted), scope);
  const name = scope.random.pick(["rest", "initial", "reverse", "compact", "uniq", "without"]);
  const unwanted = name === "without" ? [draw(present(wanted.item), scope.aside)] : [];
  return fn(name, listOf(list.type.item), list, ...unwanted);
}

function ofStrings(wanted, scope) {
  if (!fits(listOf(STRING), wanted)) return undefined;
  return scope.random.pick([
    () => fn("keys", listOf(STRING), draw(scope.someType(maybe(mapOf(ANY))), scope)),
    () => fn("sortAlpha", listOf(STRING), draw(maybe(listOf(SCALAR)), scope)),
    () => fn("split", listOf(STRING), draw(maybe(STRING), scope), literal(",")),
    () => fn("splitn", listOf(STRING), draw(maybe(STRING), scope), literal("."), literal(2)),
  ])();
}

/** The constructs that make a list. */
export const LISTS = [
  drawArray,
  drawArray,
  ({ item }, scope) => drawLoop(scope, (inner) => drawItems(item, inner), { holding: item }),
  rearranged,
  rearranged,
  ofStrings,
  ofStrings,
  ofStrings,
  ({ item }, scope) => {
    const map = draw(maybe(mapOf(item)), scope);
    return fn("values", listOf(contentOf(map.type)), map);
  },
];

function drawObject({ fields, rest, indexed }, scope) {
  const others = indexed ? scope.random.many(0, 3, () => [scope.random.pick(MAP_KEYS), maybe(rest)]) : [];
  const types = Object.entries(Object.fromEntries([...others, ...Object.entries(fields)]));
  const members = types.map(([key, type], index) => [
    key,
    drawMember(type, index === 0 ? scope : scope.aside),
  ]);
  return withBlock(object(members), rest, scope);
}

function entry(key, { rest }, scope) {
  const value = draw(maybe(rest), scope);
  return node("entry", mapOf(present(value.type)), [key, value]);
}

/** A loop of entries. Their keys hold the loop's own, as Helm prints a key twice that is computed twice. */
function drawEntries(wanted, scope) {
  if (!wanted.indexed) return undefined;
  const body = (inner, _, key) => {
    const isBare = key.type.kind === "string" && scope.random.chance(0.7);
    const made = entry(isBare ? key : node("str", STRING, [key], { pieces: ["k", ""] }), wanted, inner);
    return scope.random.chance(0.3) ? when(drawCondition(inner.aside), made) : made;
  };
  const loop = drawLoop(scope, body, { holding: wanted.rest });
  return { ...loop, op: "entries", type: present(loop.args[1].type) };
}

function drawMerge(wanted, scope) {
  const { random } = scope;
  const other = () => {
    if (random.chance(0.2)) return draw(scope.someType(maybe(mapOf(ANY))), scope.aside);
    if (random.chance(0.4)) return drawObject(wanted, scope.aside);
    if (!wanted.indexed || random.chance(0.6)) return draw(maybe(wanted), scope.aside);
    if (random.chance()) return entry(literal(random.pick(MAP_KEYS)), wanted, scope.aside);
    return entry(
      node("str", STRING, [draw(maybe(SCALAR), scope.aside)], { pieces: ["a", ""] }),
      wanted,
      scope.aside,
    );
  };
  const parts = random.many(0, 2, other);
  parts.splice(random.int(0, parts.length), 0, draw(maybe(wanted), scope));
  const type = merged(parts.map((part) => part.type));
  if (random.chance(0.75)) return node(random.chance(0.85) ? "merge" : "joinMaps", type, parts);
  const isFlat = (child) => (child.kind === "mapping" ? { kind: "any", absent: child.absent } : child);
  // Where mappings meet below the top, their union says too little of which keys the result has.
  const deep = mapMembers(type, (child) => untypedThroughout(parts.length > 1 ? isFlat(child) : child));
  return fn(random.pick(["mergeDeep", "mergeDeep", "merge", "mergeOverwrite"]), deep, ...parts);
}

/** A written key, and after it an `entry()` of the same name that may be left out. */
function mergeOfOneName(wanted, scope) {
  if (!wanted.indexed || wanted.rest.kind === "never") return undefined;
  const key = scope.random.pick(MAP_KEYS);
  const later = when(drawCondition(scope.aside), written(wanted.rest, scope));
  const parts = [
    object([[key, written(wanted.rest, scope)]]),
    node("entry", mapOf(present(later.type)), [literal(key), later]),
  ];
  return node("merge", merged(parts.map(({ type }) => type)), parts);
}

/** A written map under one of the values, whose entries have defaults that meet its fields. */
function deepMergeOfEntries(_, scope) {
  const later = scope.reference(maybe(mapOf(mapOf(ANY))));
  if (!later?.type.indexed || later.type.rest.kind !== "mapping") return undefined;
  const earlier = object(MAP_KEYS.map((key) => [key, written(later.type.rest, scope)]));
  return fn(
    "mergeDeep",
    mapOf(untypedThroughout(join(later.type.rest, contentOf(earlier.type)))),
    earlier,
    later,
  );
}

function subset(wanted, scope) {
  const map = draw(maybe(wanted), scope);
  const picks = scope.random.chance();
  const named = scope.random.many(1, 2, () =>
    scope.random.pick([...MAP_KEYS, ...Object.keys(map.type.fields)]),
  );
  const names = picks ? [...new Set([...named, ...Object.keys(wanted.fields)])] : named;
  const fields = mapValues(map.type.fields, (type, key) =>
    names.includes(key) === picks ? maybe(type) : undefined,
  );
  const type = { ...present(map.type), fields, nature: undefined };
  return fn(picks ? "pick" : "omit", type, map, ...names.map(literal));
}

/** The constructs that make a mapping. */
export const MAPPINGS = [
  drawObject,
  drawEntries,
  drawMerge,
  drawMerge,
  drawMerge,
  mergeOfOneName,
  deepMergeOfEntries,
  subset,
];
