import type { JsonSchema } from "@helmgen/template";
import type { Formula } from "@helmgen/template/compiler";
import { flowsOf, isTest } from "@helmgen/template/internal";
import { childOf, type Fields, getAt, isRecord, remember, stepsOf } from "../data.js";
import { partsOf, type Steps, type Use } from "../explore/formulas.js";
import { textOf } from "../trace/source-map.js";
import { commentedExamples } from "./examples.js";
import type { Instance } from "./read-chart.js";

/** What templates do with one value, and with those in it. */
interface Usage {
  readonly uses: Use[];
  readonly members: Map<string | null, Usage>;
  /** The types that conditions ask it for. */
  readonly asked: Set<string>;
  /** The type of a constant that it is compared with. Go compares only values of one kind. */
  compared?: string;
  examples?: readonly unknown[];
  /** The schema of a chart whose values start here. */
  declared?: Fields;
}

const NUMERIC = new Set(["int64", "float64", "gt", "ge", "lt", "le", "until"]);
const KEPT = [
  "enum",
  "const",
  "pattern",
  "minimum",
  "maximum",
  "minLength",
  "maxLength",
  "minItems",
  "required",
];
const ASKED = [
  [/^string$/, "string"],
  [/^map/, "object"],
  [/^(?:slice|\[\])/, "array"],
  [/^bool$/, "boolean"],
  [/^(?:int|float)/, "integer"],
] as const;

/**
 * The schema of the values that an installer might give. A value's type is that of the chart's own schema, or else of
 * its default, its commented example, or what templates do with it. One of which none tells is left open, for the field
 * that it lands in to decide. Any type that a template asks it for is allowed as well.
 */
export function inferSchema(
  instances: readonly Instance[],
  defaults: Fields,
  uses: readonly Use[],
  conditions: readonly Formula[],
): JsonSchema {
  const root = unused();
  const at = (path: Steps): Usage =>
    path.reduce(
      (usage, step) => remember(usage.members, typeof step === "string" ? step : null, unused),
      root,
    );
  for (const use of uses) at(use.input).uses.push(use);
  for (const [subject, name] of typeTests(conditions))
    for (const [pattern, type] of ASKED) if (pattern.test(name)) at(subject).asked.add(type);
  for (const [subject, value] of comparisons(conditions)) at(subject).compared = jsonType(value);
  for (const { chart, keys } of instances.toReversed()) {
    for (const [path, examples] of commentedExamples(textOf(chart.files.get("values.yaml"))))
      at(["Values", ...keys, ...JSON.parse(path)]).examples = examples;
    at(["Values", ...keys]).declared = declaredIn(textOf(chart.files.get("values.schema.json")));
  }
  return schemaOf(at(["Values"]), defaults, undefined, {
    document: {},
    schemas: [],
    isPrinted: false,
  }) as JsonSchema;
}

function unused(): Usage {
  return { uses: [], members: new Map(), asked: new Set() };
}

/** Helm reports a schema that is no JSON. */
function declaredIn(text: string): Fields {
  try {
    return [JSON.parse(text)].find(isRecord) ?? {};
  } catch {
    return {};
  }
}

function typeTests(conditions: readonly Formula[]): [Steps, string][] {
  return partsOf(conditions).flatMap((part): [Steps, string][] => {
    if (part.kind !== "call") return [];
    const name = part.args.find(({ kind }) => kind === "constant");
    const [subject] = [part, ...part.args].flatMap((each) =>
      each.kind === "call" && /^(?:kind|type)(?:Is|Of)$/.test(each.name) ? each.args.slice(-1) : [],
    );
    return subject?.kind === "input" && name?.kind === "constant" ? [[subject.path, String(name.value)]] : [];
  });
}

function comparisons(conditions: readonly Formula[]): [Steps, unknown][] {
  return partsOf(conditions).flatMap((part) => {
    if (part.kind !== "call" || (part.name !== "eq" && part.name !== "ne")) return [];
    const [value] = part.args.flatMap((arg) => (arg.kind === "constant" ? (arg.value ?? []) : []));
    const direct = part.args
      .flatMap(flowsOf)
      .filter(({ through, below }) => through.length + below.length === 0);
    return value === undefined ? [] : direct.map(({ input }): [Steps, unknown] => [input, value]);
  });
}

/** What holds a value: the chart's schema, the parts of it on the way, and whether any of them is printed whole. */
interface Holders {
  readonly document: Fields;
  readonly schemas: readonly Fields[];
  readonly isPrinted: boolean;
}

function schemaOf(usage: Usage, preset: unknown, given: unknown, above: Holders): Fields {
  const isPrinted = above.isPrinted || usage.uses.some(({ field }) => field);
  const document = usage.declared ?? above.document;
  // A schema may hold itself.
  const own =
    [resolved(usage.declared ?? given, document)].find((each) => !above.schemas.includes(each)) ?? {};
  const holders = { document, schemas: [...above.schemas, own], isPrinted };
  const type = typeOf(usage, preset, own, isPrinted);
  const schema: Fields = Object.fromEntries(KEPT.flatMap((key) => (key in own ? [[key, own[key]]] : [])));
  if (!Array.isArray(schema.required)) delete schema.required;
  const types = new Set([
    type,
    ...(own.type ? [] : usage.asked),
    ...(preset == null ? [] : [jsonType(preset)]),
  ]);
  if (type) schema.type = [...types];
  else if (usage.asked.size > 0) schema.type = [...new Set([...usage.asked, "string", "object"])];
  const examples = usage.examples?.filter((example) => !type || types.has(jsonType(example)));
  if (examples?.length) schema.examples = examples;

  const item =
    usage.members.get(null) ?? ([own.items, own.additionalProperties].some(isRecord) ? unused() : undefined);
  const keys = new Set([
    ...(isRecord(preset) ? Object.keys(preset) : []),
    ...usage.members.keys(),
    ...((schema.required ?? []) as string[]),
  ]);
  const properties = [...keys].flatMap((key) => {
    if (key === null) return [];
    const inner = usage.members.get(key) ?? unused();
    return [[key, schemaOf(inner, childOf(preset, key), getAt(own, ["properties", key]), holders)]];
  });
  if (properties.length > 0) schema.properties = Object.fromEntries(properties);
  if (own.additionalProperties === false && !own.patternProperties)
    schema.propertyNames = { enum: stepsOf(own.properties) };
  // The items of a default may differ in type, and those of a map from its named keys.
  if (item && stepsOf(preset).length === 0) {
    schema.items = schemaOf(item, undefined, own.items, holders);
    schema.additionalProperties = schemaOf(item, undefined, own.additionalProperties, holders);
  }
  return schema;
}

function resolved(schema: unknown, document: Fields): Fields {
  const reference = childOf(schema, "$ref");
  const target = typeof reference === "string" ? getAt(document, reference.split("/").slice(1)) : schema;
  return isRecord(target) ? target : {};
}

function typeOf(
  { uses, members, asked, compared, examples = [] }: Usage,
  preset: unknown,
  declared: Fields,
  isPrinted: boolean,
): string | undefined {
  const [named] = [declared.type].flat().filter((type) => typeof type === "string" && type !== "null");
  const hasKeys = [...members.keys()].some((key) => key !== null);
  const isKeyed = uses.some(({ through }) => through.includes("key") || through.includes("keys"));
  const isBlank = preset == null || preset === "" || (preset === false && members.size > 0);
  const isLoose = Array.isArray(preset) && hasKeys;
  const isText = asked.size === 0 && uses.some(({ through }) => through.at(-1) === "tpl");
  if (isText && stepsOf(preset).length === 0) return "string";
  if (!isBlank && !isLoose) return jsonType(preset);
  if (named) return named as string;
  if (hasKeys) return "object";
  if (compared && asked.size === 0) return compared;
  if (examples.length > 0) return jsonType(examples[0]);
  if (members.has(null)) return isKeyed ? "object" : "array";
  if (isPrinted) return undefined;
  if (uses.some(({ through }) => through.some((name) => NUMERIC.has(name)))) return "integer";
  if (preset === "") return "string";
  return uses.length > 0 && uses.every(({ through }) => through.every(isTest)) ? "boolean" : undefined;
}

function jsonType(value: unknown): string {
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  return Array.isArray(value) ? "array" : typeof value;
}
