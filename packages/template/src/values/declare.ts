import { type Modifier, Node, type Path } from "@helmgen/core";
import { termOf } from "../model/convert.js";
import type { JsonSchema } from "../typing/schema.js";
import type { Shape } from "../typing/shape.js";
import { anchored } from "./anchor.js";
import { annotate, annotationOf } from "./annotated.js";
import { assemble, checkDepth, type Declaration, type Declaring, described, settleNull } from "./assemble.js";
import { declareJsonSchema, declareStandard } from "./declare-schema.js";
import { isRecord } from "./keywords.js";
import { partOf } from "./parts.js";
import { withPatterns } from "./patterns.js";
import { plainData, schemaOfSamples, toNode } from "./plain.js";
import { IMPLIED } from "./schema-type.js";
import { isStandardSchema } from "./standard.js";

/** Reads one part of a shape: a `leaf()`, a `group()`, a library's schema, a nested shape or a plain default. */
export function declare(source: unknown, path: Path, declaring: Declaring): Declaration {
  checkDepth(path);
  const annotation = annotationOf(source);
  if (annotation) return annotate(declare(annotation.source, path, declaring), annotation);
  const part = partOf(source);
  if (part?.shape) return declareGroup(part.shape, part.schema, part.modifiers, path, declaring);
  if (part) return declareJsonSchema(part.schema, part.modifiers, path, declaring);
  if (!termOf(source) && isStandardSchema(source)) return declareStandard(source, path, declaring);
  if (isShape(source)) return declareGroup(source, {}, [], path, declaring);

  const tree = toNode(source, path);
  const data = plainData(tree, path);
  const schema = Object.assign(described(tree.comment || undefined), schemaOfSamples([data]), {
    default: data,
  });
  return settleNull(schema, false, tree);
}

/** Reads an object of values. */
export function declareGroup(
  shape: Shape,
  keywords: JsonSchema,
  modifiers: readonly Modifier[],
  path: Path,
  declaring: Declaring,
): Declaration {
  const children = new Map<string, Declaration>();
  for (const key of Object.keys(shape)) {
    if (shape[key] === undefined) continue;
    const child = declare(shape[key], [...path, key], declaring);
    children.set(key, declaring.ofParameters && path.length > 0 ? withImpliedDefault(child) : child);
  }
  return assemble(children, anchored(withPatterns(keywords, path), path), modifiers);
}

/** Reads a named template's parameters. The defaults of their fields are marked, as an argument may lack any of them. */
export function declareArguments(shape: Shape): Declaration {
  return declareGroup(shape, {}, [], [], { ofParameters: true, lost: [] });
}

function withImpliedDefault(child: Declaration): Declaration {
  const { schema } = child;
  const isImplied = schema.default !== undefined && schema.default !== null;
  return isImplied ? { ...child, schema: { ...schema, [IMPLIED]: true }, required: false } : child;
}

function isShape(source: unknown): source is Shape {
  if (!isRecord(source) || termOf(source) || source instanceof Node || typeof source.toJSON === "function")
    return false;
  return Object.keys(source).length > 0;
}
