import { formatPath } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import { defineValues, group, leaf, valuesSchema } from "../src/index.js";
import { refusedKeys } from "./support/schemas.js";

const yes = () => true;
const warningsOf = (shape) =>
  new Compiler({ prefix: "chart", values: defineValues(shape) })
    .warnings()
    .map(({ code, path, reason }) => ({ code, place: formatPath(path), reason }));

const zodRules = [
  ["refine()", z.string().refine(yes)],
  ["refine()", z.object({ a: z.int() }).refine(yes).describe("An object.")],
  ["superRefine()", z.string().superRefine(yes)],
  ["check()", z.string().check(yes)],
  ["trim()", z.string().trim().min(1)],
  ["toLowerCase()", z.string().toLowerCase()],
  ["overwrite()", z.int().overwrite(Math.abs)],
  ["z.coerce", z.coerce.number()],
  ["catch()", z.string().catch("a")],
  ["z.preprocess()", z.preprocess(String, z.string())],
  ["pipe()", z.string().pipe(z.string().min(3))],
  ["z.stringbool()", z.stringbool()],
  ["protocol", z.url({ protocol: /^https$/ })],
  ['"jwt"', z.jwt()],
  ['"even"', z.stringFormat("even", yes)],
];
const valibotRules = [
  ["check()", v.pipe(v.string(), v.check(yes))],
  ["toLowerCase()", v.pipe(v.string(), v.toLowerCase())],
  ["transform()", v.pipe(v.string(), v.transform(Number))],
  ["a second schema", v.pipe(v.unknown(), v.string())],
  ["fallback()", v.fallback(v.string(), "a")],
  ["fallback()", v.fallback(v.pipe(v.string(), v.nonEmpty()), "a")],
  ["in place of null", v.nullish(v.string(), "a")],
];
const arkRules = [
  ["narrow()", type("string").narrow(yes)],
  ["a morph", type("string.trim")],
  ["a morph", type("string").pipe(Number)],
  ["JSON lacks", type("bigint")],
];
const leafRules = [
  ['"duration"', { type: "string", format: "duration" }],
  ['"idn-email"', { type: "string", format: "idn-email" }],
  ['"base64"', { type: "string", contentEncoding: "base64" }],
  ['"prefixItems"', { type: "array", prefixItems: [{ type: "string" }] }],
  ['"dependentRequired"', { type: "object", dependentRequired: { a: ["b"] } }],
  ['did you mean "minLength"', { type: "string", minlength: 1 }],
  ['"minLength" beside a $ref', { $ref: "#/definitions/a", definitions: { a: {} }, minLength: 1 }],
  ["a tuple's item", { type: "array", items: [{ default: 1 }] }],
];

it.each([
  ...zodRules.map(([rule, part]) => ["zod", rule, part, z.array(z.object({ b: part.optional() }))]),
  ...valibotRules.map(([rule, part]) => [
    "Valibot",
    rule,
    ...[part, v.array(v.object({ b: v.optional(part) }))].map(toStandardJsonSchema),
  ]),
  ...arkRules.map(([rule, part]) => ["ArkType", rule, part, type({ "b?": part }).array()]),
  ...leafRules.map(([rule, part]) => [
    "leaf",
    rule,
    leaf(part),
    leaf({ items: { properties: { b: part } } }),
  ]),
])("warns that Helm does not apply %s's %s, at any depth", (_, rule, top, nested) => {
  const warning = (place) => ({ code: "UNENFORCED_RULE", place, reason: expect.stringContaining(rule) });
  expect(warningsOf({ a: top })).toEqual([warning("values.a")]);
  expect(warningsOf({ in: { a: nested } })).toEqual([warning('values.in.a["*"].b')]);
  expect(JSON.stringify(valuesSchema(defineValues({ top, nested })))).not.toContain("helmgen");
});

it("has no warning for what Helm does apply", () => {
  const shape = {
    zod: z.object({
      a: z.string().min(1).lowercase().startsWith("a").default("a").meta({ title: "A", owner: "us" }),
      b: z.array(z.union([z.url(), z.cidrv4(), z.uuid(), z.base64(), z.iso.datetime()])).max(3),
      c: z.record(z.string().regex(/^a/i), z.int().positive().multipleOf(2)),
    }),
    valibot: toStandardJsonSchema(v.optional(v.pipe(v.string(), v.regex(/a/i), v.email(), v.brand("mail")))),
    ark: type({ a: "string.email", b: /a/i, c: "1 <= number.integer <= 5 = 2" }),
    leaf: leaf({ type: ["integer", "string"], format: "int-or-string", default: 1 }),
    group: group({ a: [{ b: 1 }, { c: null }], d: null, e: {} }, { minProperties: 1 }),
  };
  expect(warningsOf(shape)).toEqual([]);
});

it.each([
  ["values.a", z.int().min(1).default(0)],
  ["values.a.b", z.object({ b: z.string().regex(/^x/i) }).default({ b: "y" })],
  ['values.a["*"].b', z.array(z.object({ b: z.string().min(2).default("x") }))],
  ["values.a", z.array(z.object({ b: z.int() })).default([{ b: 1, c: 2 }])],
  ["values.a", leaf({ type: "string", default: null })],
  ["values.a", leaf({ $ref: "#/definitions/n", definitions: { n: { type: "integer" } }, default: "1" })],
  ["values.a", leaf({ type: "object", minProperties: 1, default: { b: null } })],
  ["values.a", toStandardJsonSchema(v.optional(v.picklist(["a"]), "b"))],
])("warns of a default that its own schema refuses, at %s", (place, a) => {
  expect(warningsOf({ a })).toMatchObject([{ code: "INVALID_DEFAULT", place }]);
});

it("copies a schema's keys as they are", () => {
  const keys = ["\\", "\n", "__proto__", "toJSON"];
  const properties = Object.fromEntries(keys.map((key) => [key, { type: "string" }]));
  const schema = valuesSchema(defineValues({ a: leaf({ properties, title: undefined }) }));
  expect(Object.keys(schema.properties.a.properties)).toEqual(keys);
  expect(Reflect.ownKeys(schema.properties.a)).toEqual(["properties"]);
});

describe.each(helms())("Helm $version", (helm) => {
  const valibot = (...actions) => toStandardJsonSchema(v.pipe(v.string(), ...actions));
  const joined = { a: 1, b: "b" };
  // A declaration, a value that it accepts, and one that it refuses.
  const cases = {
    ignoreCase: [z.string().regex(/^(debug|é)$/i), "É", "e"],
    multiline: [z.string().regex(/^b$/m), "a\nb\nc", "abc"],
    dotAll: [z.string().regex(/^a.b$/s), "a\nb", "ab"],
    unicode: [z.string().regex(/^(?<n>\p{Letter})\p{Script=Greek}\u{1F600}$/u), "aσ😀", "as😀"],
    sameSource: [z.string().regex(/^a/i).regex(/^a/m), "A\na", "A"],
    keys: [z.record(z.string().regex(/^x$/i), z.int()), { X: 1 }, { X: "a" }],
    looseKeys: [z.looseRecord(z.string().regex(/^x$/i), z.int()), { y: "a" }, { X: "a" }],
    urlAndPrefix: [z.url().startsWith("http"), "http://a", "http a"],
    valibotFlags: [valibot(v.regex(/^a$/i)), "A", "b"],
    valibotTwo: [valibot(v.regex(/^a/), v.regex(/b$/)), "ab", "aa"],
    valibotTime: [valibot(v.isoTime()), "10:00", "25:00"],
    arkFlags: [type(/^a$/i), "A", "b"],
    arkObject: [type({ a: "object" }), { a: { b: 1 } }, { a: 1 }],
    leafText: [leaf({ type: "string", pattern: "^\\u00e9[^]$" }), "é\n", "e\n"],
    groupKeys: [group({ a: 1 }, { patternProperties: { "^\\p{Letter}$": {} } }), { é: 1 }, { 1: 1 }],
    groupRequired: [group({ a: 1, b: z.int().optional() }, { required: ["b"] }), { b: 1 }, { a: null, b: 1 }],
    zodJoined: [
      z
        .object({ a: z.int() })
        .describe("A.")
        .and(z.object({ b: z.string() })),
      joined,
      { ...joined, c: 1 },
    ],
    valibotJoined: [
      toStandardJsonSchema(v.intersect([v.object({ a: v.number() }), v.object({ b: v.string() })])),
      joined,
      { a: 1 },
    ],
  };
  const column = (index) => Object.fromEntries(Object.entries(cases).map(([key, row]) => [key, row[index]]));

  it("enforces each rule as its library does", () => {
    const values = defineValues(column(0));
    expect(refusedKeys(helm, values, column(1))).toEqual([]);
    expect(refusedKeys(helm, values, column(2))).toEqual(Object.keys(cases).sort());
  });
});
