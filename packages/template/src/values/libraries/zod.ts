import type { JsonSchema } from "../../typing/schema.js";
import { isRecord } from "../keywords.js";
import { type Conversion, type Draft, inputSchema, type Standard } from "./conversion.js";

/** What this file reads of a zod schema or check. zod documents `_zod.def` for the authors of libraries. */
interface Zod {
  readonly _zod: { readonly def: Definition; readonly values?: ReadonlySet<unknown> };
}

interface Definition {
  readonly type?: string;
  readonly check?: string;
  readonly checks?: readonly Zod[];
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly in?: Zod;
  readonly keyType?: Zod;
  readonly valueType?: Zod;
  readonly [option: string]: unknown;
}

const CONVERTED_CHECKS =
  /^(?:(?:greater|less)_than|multiple_of|number_format|(?:min|max)_length|length_equals)$/;
const TYPES_WITH_CHECKS = ["string", "number", "array", "tuple"];
const WITH_CHECKSUM = ["credit_card", "iban"];

/** zod's JSON Schema, with what zod leaves out of it put back or noted. */
export function fromZod(source: Standard, conversion: Conversion): JsonSchema {
  // A transform would make the references' types untrue, and it is the output's schema that refuses one.
  source["~standard"].jsonSchema.output({ target: "draft-07" });
  const override = ({ zodSchema, jsonSchema: draft }: { zodSchema: Zod; jsonSchema: Draft }): void => {
    const { def } = zodSchema._zod;
    const checks = checksOf(def);
    for (const rule of [ruleOfType(def), ...checks.map((check) => ruleOfCheck(check, def))]) {
      if (rule) conversion.lose(draft, rule);
    }
    keepFlags(draft, def.keyType ? checksOf(def.keyType._zod.def) : checks, conversion);
    // Only the last of a string's formats is written, and nothing else holds a URL's.
    if (checks.some(({ format }) => format === "url")) draft.format = "uri";
    // A default around a `preprocess()` is left out.
    if (def.type === "default" && draft.default === undefined) draft.default = def.defaultValue;
    if (def.type === "record") spellOutKeys(draft, def);
  };
  return inputSchema(source, { override });
}

/** A format such as `z.url()` is a schema and its own first check. */
function checksOf(def: Definition): Definition[] {
  return [...(def.check ? [def] : []), ...(def.checks ?? []).map((check) => check._zod.def)];
}

function ruleOfType(def: Definition): string | undefined {
  if (def.coerce) return "z.coerce";
  if (def.type === "catch") return "catch()";
  if (def.type === "pipe" && def.reverseTransform) return "a codec, such as z.stringbool()";
  if (def.type === "pipe") return def.in?._zod.def.type === "transform" ? "z.preprocess()" : "pipe()";
  if (def.keyType?._zod.def.type === "number" && def.keyType._zod.def.checks?.length)
    return "a bound on numeric keys";
  return ["file", "promise", "success"].includes(def.type ?? "") ? `z.${def.type}()` : undefined;
}

function ruleOfCheck(def: Definition, owner: Definition): string | undefined {
  const { check = "", format = "" } = def;
  if (check === "describe" || check === "meta") return undefined;
  if (check === "custom") return def.fn ? "refine()" : "superRefine() or check()";
  if (check === "overwrite") {
    return `${/\b(trim|to\w+Case|normalize|slugify)\(/.exec(String(def.tx))?.[1] ?? "overwrite"}()`;
  }
  if (!TYPES_WITH_CHECKS.includes(owner.type ?? "")) return `the check ${check}`;
  if (check !== "string_format") return CONVERTED_CHECKS.test(check) ? undefined : `the check ${check}`;
  if (format !== "url")
    return def.pattern && !WITH_CHECKSUM.includes(format) ? undefined : `the format "${format}"`;
  const options = ["protocol", "hostname", "normalize"].filter((option) => def[option]);
  return options.length > 0 ? `a URL's ${options.join(" and ")}` : undefined;
}

/** zod writes the source of a `RegExp` alone. */
function keepFlags(draft: Draft, checks: readonly Definition[], conversion: Conversion): void {
  const unused = checks.flatMap(({ pattern }) => pattern ?? []);
  const withFlags = (source: unknown): unknown => {
    const index = unused.findIndex((expression) => expression.source === source);
    return index < 0 ? source : conversion.pattern(unused.splice(index, 1)[0] as RegExp);
  };
  for (const part of [draft, ...((draft.allOf ?? []) as Draft[])]) {
    if (part.pattern) part.pattern = withFlags(part.pattern);
  }
  if (!isRecord(draft.patternProperties)) return;
  const entries = Object.entries(draft.patternProperties);
  draft.patternProperties = Object.fromEntries(
    entries.map(([source, schema]) => [withFlags(source), schema]),
  );
}

/** A record over an enum has every key, so the default of its values is a default of each. */
function spellOutKeys(draft: Draft, { keyType, valueType, partial }: Definition): void {
  const keys = keyType?._zod.values;
  if (!keys || partial || !/^(?:default|prefault)$/.test(valueType?._zod.def.type ?? "")) return;
  draft.properties = Object.fromEntries([...keys].map((key) => [key, draft.additionalProperties]));
}
