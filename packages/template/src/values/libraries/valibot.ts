import type { JsonSchema } from "../../typing/schema.js";
import { isRecord } from "../keywords.js";
import { type Conversion, type Draft, inputSchema, type Standard } from "./conversion.js";

/** What this file reads of a Valibot schema or action. */
interface Valibot {
  readonly kind: string;
  readonly type: string;
  readonly requirement?: unknown;
  readonly default?: unknown;
  readonly entries?: Readonly<Record<string, Valibot>>;
  readonly [part: string]: unknown;
}

interface ActionContext {
  readonly valibotAction: Valibot;
  readonly jsonSchema: Draft;
  readonly errors: readonly string[] | undefined;
}

const TYPES_ONLY = ["brand", "flavor", "readonly"];
const WRAPPERS = ["optional", "exact_optional", "undefinedable"];
/** Their formats in JSON Schema want seconds and a time zone, which these actions refuse. */
const MISNAMED_FORMATS = ["iso_date_time", "iso_time"];

/**
 * Valibot's JSON Schema. Its conversion stops at a pipe's first transformation without a word, so a second one, which
 * goes through whole pipes, finds the rules that are lost.
 */
export function fromValibot(source: Standard, conversion: Conversion): JsonSchema {
  const schema = inputSchema(source, {
    overrideAction: (context: ActionContext) => withPattern(context, conversion),
  });

  const converted = new WeakSet<Draft>();
  const overrideAction = ({ valibotAction: action, jsonSchema: draft, errors }: ActionContext): void => {
    const isHeld = !errors || action.requirement instanceof RegExp || action.kind === "metadata";
    if (!isHeld && !TYPES_ONLY.includes(action.type)) conversion.lose(draft, nameOf(action));
  };
  const overrideSchema = ({
    valibotSchema,
    jsonSchema,
  }: {
    valibotSchema: Valibot;
    jsonSchema: Draft;
  }): void => {
    if (converted.has(jsonSchema) && !WRAPPERS.includes(valibotSchema.type)) {
      conversion.lose(jsonSchema, "a second schema in a pipe()");
    }
    converted.add(jsonSchema);
    noteReplacements(valibotSchema, jsonSchema, conversion);
  };
  conversion.finish(
    inputSchema(source, { typeMode: "ignore", errorMode: "ignore", overrideAction, overrideSchema }),
  );
  // Nothing holds the outermost schema, but only a fallback gives a value for none without being a default.
  const { value } = (source["~standard"].validate?.(undefined) ?? {}) as { value?: unknown };
  return value !== undefined && schema.default === undefined ? conversion.lose(schema, "fallback()") : schema;
}

/** The schema after an action, with the action's own `RegExp` where Valibot wrote its source, or could not. */
function withPattern(
  { valibotAction, jsonSchema: draft, errors }: ActionContext,
  conversion: Conversion,
): Draft {
  const { type, requirement } = valibotAction;
  if (!(requirement instanceof RegExp)) return draft;
  if (MISNAMED_FORMATS.includes(type))
    return conversion.require({ ...draft, format: undefined }, requirement);
  if (draft.pattern === requirement.source) return { ...draft, pattern: conversion.pattern(requirement) };
  return errors ? conversion.require(draft, requirement) : draft;
}

/** Notes where Valibot would put another value in place of the installer's. */
function noteReplacements(schema: Valibot, draft: Draft, conversion: Conversion): void {
  if (/^null(?:able|ish)$/.test(schema.type) && schema.default != null) {
    conversion.lose(draft, `the default that ${schema.type}() puts in place of null`);
  }
  // The hook is not called for a pipe, so one with a fallback is only seen from the schema that holds it.
  const parts = [
    [schema, draft],
    [schema.wrapped, draft],
    [schema.item, draft.items],
    [schema.value, draft.additionalProperties],
    ...Object.entries(schema.entries ?? {}).map(([key, entry]) => [entry, (draft.properties as Draft)[key]]),
  ];
  for (const [part, target] of parts) {
    if (isRecord(part) && "fallback" in part && isRecord(target)) conversion.lose(target, "fallback()");
  }
}

function nameOf({ type }: Valibot): string {
  return `${type.replace(/_(\w)/g, (_, initial: string) => initial.toUpperCase())}()`;
}
