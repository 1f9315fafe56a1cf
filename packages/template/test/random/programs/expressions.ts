import { drawScalar, MAP_KEYS } from "../shapes/data.js";
import { CARRIERS } from "./carriers.js";
import { LISTS, MAPPINGS } from "./collections.js";
import { array, fallback, fn, formOf, literal, node, object } from "./nodes.js";
import { BOOLEANS, DRAWS, INTEGERS, NUMBERS } from "./scalars.js";
import { STRINGS } from "./texts.js";
import { ANY, BOOLEAN, DRAW, fits, maybe, present } from "./types.js";

/** The constructs that make a value of one kind. Each takes the wanted type and a scope, and may give up. */
function makersOf(kind) {
  const makers = { string: STRINGS, integer: INTEGERS, number: NUMBERS, boolean: BOOLEANS, draw: DRAWS };
  return { ...makers, list: LISTS, mapping: MAPPINGS }[kind] ?? CARRIERS;
}

/** An expression that fits `wanted`. With `carrierOdds`, its outermost construct only hands a value on. */
export function draw(wanted, scope, carrierOdds = 0.5) {
  const { random } = scope;
  for (let tries = scope.depth > 0 && random.chance(0.9) ? 4 : 0; tries > 0; tries--) {
    const narrowed = wanted.kind === "any" || (wanted.kind === "scalar" && random.chance());
    const type = narrowed ? maybe(scope.someType(wanted), Boolean(wanted.absent)) : wanted;
    const made = random.pick(random.chance(carrierOdds) ? CARRIERS : makersOf(type.kind))(type, scope.deeper);
    if (made && fits(made.type, wanted)) return made;
    if (made && fits(present(made.type), wanted)) return fallback(made, written(wanted, scope));
  }
  const found = random.chance(0.88) && (scope.reference(wanted) ?? scope.reference(maybe(wanted)));
  if (!found) return written(wanted, scope);
  return fits(found.type, wanted) ? found : fallback(found, written(wanted, scope));
}

/** What Helm would alter in an installer's value, but must not in the program's own. */
const FRAGILE = ["a<no value>b", "a\x7fb", "a\x85b", "a\u2028b"];

/** Written data that fits `wanted`. */
export function written(wanted, scope) {
  const { random } = scope;
  const some = (type, make) => (type.kind === "never" ? [] : random.many(0, 2, make));
  if (wanted.kind === "draw") return fn("uuidv4", DRAW);
  if (wanted.kind === "list") return array(some(wanted.item, () => written(wanted.item, scope)));
  if (wanted.kind === "string" && random.chance(0.02)) return literal(random.pick(FRAGILE));
  if (wanted.kind !== "mapping") return literal(drawScalar(random, wanted.kind));
  const others = wanted.indexed ? some(wanted.rest, () => [random.pick(MAP_KEYS), wanted.rest]) : [];
  return object(
    [...others, ...Object.entries(wanted.fields)].map(([key, type]) => [key, written(type, scope)]),
  );
}

/** `bind()`, with the body that `makeBody` gives for its variable. */
export function bind(value, scope, makeBody) {
  const variable = scope.variable(value.type);
  const body = makeBody(variable, scope.inside(variable).naming(variable.name));
  return node("bind", body.type, [value, body], { binds: [variable.name] });
}

/** Calls `use` with a reference to `value`, for what only a reference can do. */
export const referring = (value, scope, use) =>
  formOf(value) === "reference" ? use(value, scope) : bind(value, scope, use);

/** As `draw`, for the places that take no written data. */
export function drawExpression(wanted, scope) {
  const value = draw(wanted, scope);
  return formOf(value) === "written" ? bind(value, scope, (variable) => variable) : value;
}

/** Something to test: a boolean, or any value for its truth. */
export const drawCondition = (scope) => drawExpression(scope.random.chance() ? maybe(BOOLEAN) : ANY, scope);
