import { type AnyNode, type Modifier, note } from "@helmgen/core";
import type { Declaration } from "./assemble.js";
import { isRecord } from "./keywords.js";

const ANNOTATION = Symbol.for("helmgen.template.annotation");

/** What an imported values.yaml says around a key, however that key is declared. */
export interface Annotation {
  /** Anything that a shape may hold. */
  readonly source: unknown;
  /** For the schema, unless `source` has a description of its own. */
  readonly description: string | undefined;
  /** The notes and blank lines before the key. */
  readonly before: readonly AnyNode[];
  /** Sets the key's own comments, if it has any. */
  readonly comments: Modifier | undefined;
}

/** A member of a shape that declares `annotation.source`, with comments around it in values.yaml. */
export function annotated(annotation: Annotation): object {
  return { [ANNOTATION]: annotation };
}

/** What `annotated()` was given, if it made this value. */
export function annotationOf(value: unknown): Annotation | undefined {
  return isRecord(value) ? (value as { [ANNOTATION]?: Annotation })[ANNOTATION] : undefined;
}

/** Adds an annotation to the declaration of its source. */
export function annotate(declared: Declaration, { description, before, comments }: Annotation): Declaration {
  const { schema, node } = declared;
  if (comments) node?.set(comments);
  return {
    ...declared,
    schema: description === undefined || schema.description ? schema : { description, ...schema },
    before,
    heading: comments && !node ? note("", comments) : undefined,
  };
}
