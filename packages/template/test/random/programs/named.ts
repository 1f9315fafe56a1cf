import { mapValues } from "../shapes/data.js";
import { drawEntry } from "../shapes/shape.js";
import { draw } from "./expressions.js";
import { descendants, literal, node } from "./nodes.js";
import { ANY, fits, isScalar, listOf, mapOf, maybe, NUMBER, objectOf, present, typeOf } from "./types.js";

const KINDS = [
  "string",
  "integer",
  "integer",
  "number",
  "boolean",
  "scalars",
  "object",
  "object",
  "list",
  "map",
];

/** All that TypeScript lets through for a parameter: a fraction for an integer, and an object with more keys. */
function widened(type) {
  const wide = (made) => maybe(made, Boolean(type.absent));
  if (type.untyped) return ANY;
  if (type.kind === "integer") return wide(NUMBER);
  if (type.kind === "list") return wide(listOf(widened(type.item)));
  if (type.kind !== "mapping") return type;
  return wide(type.indexed ? mapOf(widened(type.rest)) : objectOf(mapValues(type.fields, widened), ANY));
}

/** A parameter, mostly one that some reference of the scope can be given for. */
function drawParameter(wanted, scope) {
  const { random } = scope;
  const like = {
    mapping: wanted.indexed ? "map" : "object",
    scalar: "scalars",
    any: "untyped",
    draw: "untyped",
  };
  const kind = random.chance(0.6) ? (like[wanted.kind] ?? wanted.kind) : random.pick(KINDS);
  for (let tries = 0; ; tries++) {
    const parameter = drawEntry(random, kind, { depth: random.int(0, 1), wide: true });
    if (tries === 6 || scope.reference(maybe(widened(typeOf(parameter))))) return parameter;
  }
}

function drawArgument(parameter, scope) {
  const type = widened(typeOf(parameter));
  const mayBeLeftOut = parameter.style !== "zod" || parameter.optional || parameter.default !== undefined;
  // An object of a shape can be left out only if each of its keys has a default.
  const isOptional = mayBeLeftOut && (!parameter.listed || hasEveryDefault(parameter));
  if (isOptional && scope.random.chance(0.15)) return literal(undefined);
  if (parameter.nullable && scope.random.chance(0.2)) return literal(null);
  return draw(maybe(type, Boolean(isOptional)), scope);
}

const hasEveryDefault = (field) =>
  field.listed && field.default === undefined
    ? Object.values(field.fields).every(hasEveryDefault)
    : field.optional || field.default !== undefined;

/** A call of a named template: a new one with the body that `makeBody` gives, or one that is called elsewhere too. */
export function drawCall(wanted, scope, makeBody = (inner) => draw(wanted, inner)) {
  const { random, program } = scope;
  // The docs leave open whether a draw in a named template is new at each call.
  if (JSON.stringify(wanted).includes('"draw"')) return undefined;
  const known = program.templates.filter(({ body }) => fits(body.type, wanted));
  const template =
    known.length > 0 && random.chance(0.6) ? random.pick(known) : drawTemplate(wanted, scope, makeBody);
  const { parameters, body, overridable, override } = template;
  const args = Object.values(parameters).map((parameter, index) =>
    drawArgument(parameter, index ? scope.aside : scope),
  );
  return node("call", body.type, [body, ...args], {
    parameters,
    overridable,
    override,
    binds: Object.keys(parameters),
  });
}

function drawTemplate(wanted, scope, makeBody) {
  const declared = scope.random.many(0, 2, () => drawParameter(wanted, scope));
  const variables = declared.map((parameter) => scope.variable(widened(typeOf(parameter))));
  const parameters = Object.fromEntries(variables.map(({ name }, index) => [name, declared[index]]));
  const body = makeBody(scope.with({ variables: [], likelyNames: [] }).inside(...variables));
  // Collections that come out of an overridable template may lose their defaults, as the docs say.
  const overridable = isScalar(body.type) && scope.random.chance();
  const template = {
    parameters,
    body,
    overridable,
    override: overridable ? drawOverride(body, scope) : undefined,
  };
  scope.program.templates.push(template);
  return template;
}

/** What a parent chart puts in place of a template, if anything. Its own named templates are the parent's. */
function drawOverride(body, scope) {
  const { type } = body;
  // Where a template of lines() stands as a line, the compiler does not yet end the line that replaces it.
  if (descendants(body).some(({ op }) => op === "lines")) return undefined;
  if (scope.isInParent || type.kind === "scalar" || scope.random.chance(0.3)) return undefined;
  const parent = scope.aside.with({ variables: [], likelyNames: [], isInParent: true });
  return draw(present(type), parent.start(parent.depth));
}
