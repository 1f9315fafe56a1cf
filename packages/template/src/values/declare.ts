import {
  type AnyNode,
  comment,
  HelmgenError,
  type Modifier,
  mapping,
  Node,
  node,
  note,
  type Path,
  stringify,
} from "@helmgen/core";
import { termOf } from "../model/convert.js";
import type { JsonSchema } from "../typing/schema.js";
import type { Shape } from "../typing/shape.js";
import { admitsNull, asSchema, isRecord, mapSchema, orNull, typeNames } from "./keywords.js";
import { partOf } from "./parts.js";
import { schemaPattern } from "./patterns.js";
import { plainData, schemaOfSamples } from "./plain.js";
import { pointerTo } from "./pointers.js";
import { IMPLIED } from "./schema-type.js";
import { fromStandard, isStandardSchema } from "./standard.js";

/** One key of the values: its schema, and its node in values.yaml unless it has no default. */
export interface Declaration {
  readonly schema: JsonSchema;
  readonly required: boolean;
  readonly node: AnyNode | undefined;
}

const MAX_DEPTH = 100;

export function declare(source: unknown, path: Path): Declaration {
  if (path.length > MAX_DEPTH) {
    const reason = `the shape is nested more than ${MAX_DEPTH} levels deep, or contains itself`;
    throw new HelmgenError("INVALID_SCHEMA", reason, { path: path.slice(0, 8) });
  }
  const part = partOf(source);
  if (part?.shape) return declareGroup(part.shape, part.schema, part.modifiers, path);
  if (part) return declareLeaf(part.schema, part.schema.default === undefined, part.modifiers, path);

  if (!termOf(source) && isStandardSchema(source)) {
    const { schema, optional } = fromStandard(source, path);
    const spreadsOut = schema.properties && !optional && !admitsNull(schema);
    return spreadsOut ? declareObject(anchored(schema, path), path) : declareLeaf(schema, optional, [], path);
  }
  if (isShape(source)) return declareGroup(source, {}, [], path);

  const tree = toNode(source, path);
  const data = plainData(tree, path);
  const schema = Object.assign(described(tree.comment || undefined), schemaOfSamples([data]), {
    default: data,
  });
  return settleNull(schema, false, tree);
}

/** The start of a schema, since a description reads best at its top. */
function described(description: string | undefined): JsonSchema {
  return description === undefined ? {} : { description };
}

function isShape(source: unknown): source is Shape {
  if (!isRecord(source) || termOf(source) || source instanceof Node || typeof source.toJSON === "function")
    return false;
  return Object.keys(source).length > 0;
}

function toNode(value: unknown, path: Path): AnyNode {
  try {
    // Only an object can be or hold the user's own nodes.
    return typeof value === "object" ? node(value).clone() : node(value);
  } catch (cause) {
    if (!(cause instanceof HelmgenError)) throw cause;
    throw new HelmgenError(cause.code, cause.reason, { path: [...path, ...cause.path], cause });
  }
}

function declareLeaf(
  source: JsonSchema,
  optional: boolean,
  modifiers: readonly Modifier[],
  path: Path,
): Declaration {
  const schema = anchored(source, path);
  if (source.default === undefined) return settleNull(schema, optional, undefined);
  const tree = toNode(source.default, path);
  const preset = plainData(tree, path);
  return settleNull(
    { ...schema, default: preset },
    optional,
    tree.set(comment(source.description ?? ""), ...modifiers),
  );
}

/** A key that templates rely on is required. A list or open map is not, as it counts as empty when it is gone. */
function settleNull(schema: JsonSchema, optional: boolean, tree: AnyNode | undefined): Declaration {
  const name = typeNames(schema)?.[0];
  const isList = name === "array" && !schema.minItems && !Array.isArray(schema.items);
  const isMap = name === "object" && !schema.properties && !schema.minProperties && !schema.required?.length;
  const nullable = optional || isList || isMap || admitsNull(schema);
  return { schema: nullable ? orNull(schema) : schema, required: !nullable, node: tree };
}

/** A leaf's schema, checked, and with its references leading from the root of the chart's schema. */
function anchored(source: JsonSchema, path: Path): JsonSchema {
  return mapSchema(source, ({ $id: _id, $schema: _draft, ...schema }) => {
    if (typeof schema.pattern === "string") schema.pattern = schemaPattern(schema.pattern, path);
    for (const pattern of Object.keys(schema.patternProperties ?? {})) schemaPattern(pattern, path);
    if (typeof schema.$ref !== "string") return schema;
    if (/^#(?:\/|$)/.test(schema.$ref))
      return { ...schema, $ref: `#${pointerTo(path)}${schema.$ref.slice(1)}` };
    const reason = `Helm would fetch ${schema.$ref} at each install; put that schema under definitions`;
    throw new HelmgenError("INVALID_SCHEMA", reason, { path });
  });
}

/** A schema library's object, whose keys each get a line and a comment in values.yaml as a shape's do. */
function declareObject(schema: JsonSchema, path: Path): Declaration {
  const { default: defaults, properties = {}, required = [], ...keywords } = schema;
  const children = Object.entries(properties).map(([key, source]): [string, Declaration] => {
    const { [IMPLIED]: implied, ...own } = asSchema(source) as JsonSchema & { [IMPLIED]?: true };
    const given = isRecord(defaults) && Object.hasOwn(defaults, key) ? defaults[key] : undefined;
    const property = given === undefined ? own : { ...own, default: given };
    if (property.properties && !admitsNull(property)) return [key, declareObject(property, [...path, key])];
    const tree = property.default === undefined ? undefined : toNode(property.default, [...path, key]);
    const optional = !implied && !required.includes(key);
    return [key, settleNull(property, optional, tree?.set(comment(property.description ?? "")))];
  });
  return assemble(new Map(children), keywords, []);
}

export function declareGroup(
  shape: Shape,
  keywords: JsonSchema,
  modifiers: readonly Modifier[],
  path: Path,
): Declaration {
  const children = new Map<string, Declaration>();
  for (const key of Object.keys(shape)) {
    if (shape[key] !== undefined) children.set(key, declare(shape[key], [...path, key]));
  }
  return assemble(children, anchored(keywords, path), modifiers);
}

function assemble(
  children: ReadonlyMap<string, Declaration>,
  keywords: JsonSchema,
  modifiers: readonly Modifier[],
): Declaration {
  const tree = mapping();
  const required: string[] = [];
  const properties = Object.entries(keywords.properties ?? {});
  children.forEach((child, key) => {
    if (child.node) tree.add(key, child.node);
    else tree.append(...commentedOut(key, child.schema));
    if (child.required) required.push(key);
    properties.push([key, child.schema]);
  });
  if (keywords.description) tree.set(comment(keywords.description));

  const own = { type: "object", ...(required.length > 0 && { required }), additionalProperties: false };
  const schema = Object.assign(described(keywords.description), own, keywords, {
    properties: Object.fromEntries(properties),
  });
  return { schema, required: !admitsNull(schema), node: tree.set(...modifiers) };
}

/** A key without a default, as lines that the installer can uncomment. */
function commentedOut(key: string, schema: JsonSchema): AnyNode[] {
  const lines = stringify(new Map([[key, placeholder(schema)]]), { template: false, indentLists: true });
  const example = note(lines, comment(lines, "verbatim"));
  return schema.description ? [note(schema.description), example] : [example];
}

function placeholder(schema: JsonSchema): unknown {
  const sample = schema.default ?? schema.examples?.[0] ?? schema.enum?.[0] ?? schema.const;
  if (sample !== undefined) return sample;
  if (schema.properties) {
    return new Map(
      Object.entries(schema.properties).map(([key, property]) => [key, placeholder(asSchema(property))]),
    );
  }
  const name = typeNames(schema)?.[0];
  if (name === "integer" || name === "number") return Math.max(0, schema.minimum ?? 0);
  if (name) return { string: "", boolean: false, array: [], object: {} }[name] ?? null;
  return schema.anyOf?.[0] ? placeholder(asSchema(schema.anyOf[0])) : null;
}
