import type { Path } from "@helmgen/core";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema } from "../../typing/schema.js";
import { mapSchema } from "../traverse.js";

/** A schema of zod, ArkType, Valibot or another library that follows Standard Schema. */
export type Standard = StandardJSONSchemaV1 & Partial<StandardSchemaV1>;

/** A JSON Schema that a library is still writing. */
export type Draft = Record<string, unknown>;

/** A rule of a library's schema that its JSON Schema does not hold. */
export interface LostRule {
  readonly path: Path;
  readonly rule: string;
}

/** Libraries copy their output through JSON, so a note on it needs a string for its key. */
const LOST = "x-helmgen-lost";

/**
 * What one conversion to JSON Schema cannot write down. A library's hooks see a part of the schema but not its place,
 * so they leave notes on it, and `finish()` gathers those.
 */
export class Conversion {
  readonly lost: LostRule[] = [];
  /** The `RegExp` behind each `pattern` that `pattern()` gave. */
  readonly expressions: Map<string, RegExp> = new Map();

  /** Notes on a part of the schema that `rule` is missing from it. */
  lose(draft: Draft, rule: string): Draft {
    return Object.assign(draft, { [LOST]: [...((draft[LOST] ?? []) as string[]), rule] });
  }

  /** A `pattern` that stands for a `RegExp` with its flags, until it is translated. */
  pattern(expression: RegExp): string {
    this.expressions.set(String(expression), expression);
    return String(expression);
  }

  /** Makes a part of the schema match `expression`, beside the patterns that it has. */
  require(draft: Draft, expression: RegExp): Draft {
    const pattern = this.pattern(expression);
    const allOf = [...((draft.allOf ?? []) as unknown[]), { type: "string", pattern }];
    return Object.assign(draft, draft.pattern === undefined ? { pattern } : { allOf });
  }

  /** The schema without its notes, which move to `lost`. */
  finish(schema: JsonSchema): JsonSchema {
    return mapSchema(schema, ({ [LOST]: rules = [], ...rest }, { path }) => {
      for (const rule of new Set(rules as string[])) this.lost.push({ path, rule });
      return rest;
    });
  }
}

/** A library's JSON Schema of what an installer may give. */
export function inputSchema(source: Standard, libraryOptions?: Record<string, unknown>): JsonSchema {
  return source["~standard"].jsonSchema.input({
    target: "draft-07",
    ...(libraryOptions && { libraryOptions }),
  });
}
