import { comment, mapping, node, raw, stringify } from "@helmgen/core";
import { helms, thrown } from "@helmgen/test-kit";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as valibot from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import {
  defineValues,
  each,
  group,
  leaf,
  release,
  schemaSource,
  valuesSchema,
  valuesTree,
} from "../src/index.js";
import { chartFiles, render } from "./support/chart.js";

const values = defineValues({
  replicas: z.int().min(0).default(2).describe("Number of pods."),
  image: group(
    { repository: "nginx", tag: z.string().optional().describe("Defaults to appVersion.") },
    { description: "The image." },
  ),
  log: group({ level: node("info", comment("How much to log.")) }, { additionalProperties: true }),
  db: z.object({ host: z.string().default("db").describe("Its host."), port: z.int().optional() }),
  tls: z.object({ secret: z.string(), port: z.int().default(443) }).optional(),
  protocol: leaf({ enum: ["TCP", "UDP"], default: "TCP" }),
  timeout: z.int().nullable().default(30),
  ports: z.array(z.object({ name: z.string(), port: z.int().default(80) })).default([]),
  hosts: [{ host: "a.example", paths: ["/"] }],
  labels: {},
  anything: null,
});

it("writes values.yaml with comments, and optional keys as commented lines", () => {
  expect(stringify(valuesTree(values), { template: false })).toBe(`# Number of pods.
replicas: 2
# The image.
image:
  repository: nginx
  # Defaults to appVersion.
  # tag: ""
log:
  # How much to log.
  level: info
db:
  # Its host.
  host: db
  # port: 0
# tls:
#   secret: ""
#   port: 443
protocol: TCP
timeout: 30
ports: []
hosts:
- host: a.example
  paths:
  - /
labels: {}
anything: null
`);
});

it("names draft 7", () => {
  expect(valuesSchema(values).$schema).toBe("http://json-schema.org/draft-07/schema#");
});

describe.each(helms())("Helm $version", (helm) => {
  const accepts = (declared, overrides) => {
    try {
      helm.template(chartFiles(declared, { it: { a: 1 } }), { values: overrides });
      return true;
    } catch (error) {
      if (!error.message.includes("specifications of the schema")) throw error;
      return false;
    }
  };

  it("accepts what installers and parent charts may set", () => {
    const overrides = {
      ...{ global: { a: 1 }, enabled: true, tags: { web: true }, "x-anchor": 1 },
      ...{
        image: { tag: null },
        log: { format: "json" },
        tls: null,
        timeout: null,
        ports: null,
        labels: null,
      },
      ...{ hosts: [{ other: 1 }], anything: [1] },
    };
    expect(accepts(values, overrides)).toBe(true);
  });

  it.each([
    { replica: 1 },
    { image: { repo: "x" } },
    { db: { hots: "x" } },
    { ports: [{ name: "a", prot: 1 }] },
    { replicas: null },
    { image: null },
    { db: { host: null } },
    { replicas: 1.5 },
    { protocol: "tcp" },
    { labels: [] },
  ])("rejects %j", (overrides) => {
    expect(accepts(values, overrides)).toBe(false);
  });

  it("admits subcharts, and opens a declared global", () => {
    const parent = defineValues({ global: { image: { registry: "" } }, db: { enabled: true } });
    const files = {
      ...chartFiles(parent, { it: { a: 1 } }),
      "values.schema.json": JSON.stringify(valuesSchema(parent, { subcharts: ["db", "cache"] })),
    };
    expect(
      helm.template(files, {
        values: { global: { a: 1, image: { b: 1 } }, db: { user: "u" }, cache: { size: 1 } },
      }),
    ).toContain("a: 1");
  });

  it("applies the defaults that values.yaml cannot hold", () => {
    const tree = {
      ports: each(values.ports, ({ port }) => port),
      tls: values.tls.port,
      timeout: values.timeout,
    };
    const overrides = { ports: [{ name: "a" }, { name: "b", port: 0 }], tls: { secret: "s" }, timeout: null };
    expect(render(helm, values, tree, overrides)).toEqual({ ports: [80, 0], tls: 443 });
    expect(render(helm, values, tree)).toEqual({ ports: [], timeout: 30 });
  });

  it("demands a value that has no default", () => {
    const needy = defineValues({ password: z.string() });
    expect([accepts(needy, {}), accepts(needy, { password: "x" })]).toEqual([false, true]);
  });

  it("takes ArkType and Valibot schemas", () => {
    const mixed = defineValues({
      ark: type({ n: "number.integer = 3", "name?": "string" }),
      vali: toStandardJsonSchema(valibot.optional(valibot.picklist(["a", "b"]), "b")),
      maybe: toStandardJsonSchema(valibot.optional(valibot.string())),
    });
    expect(
      render(helm, mixed, { n: mixed.ark.n, name: mixed.ark.name, vali: mixed.vali, maybe: mixed.maybe }),
    ).toEqual({ n: 3, vali: "b" });
    expect([accepts(mixed, { vali: "c" }), accepts(mixed, { ark: { n: "x" } })]).toEqual([false, false]);
  });

  it("follows a schema that refers to itself", () => {
    const route = z.object({ name: z.string(), routes: z.lazy(() => z.array(route)).optional() });
    const nested = defineValues({ "a/b": { route: route.optional() } });
    const tree = { name: nested["a/b"].route.routes[0].name };
    expect(render(helm, nested, tree, { "a/b": { route: { name: "a", routes: [{ name: "no" }] } } })).toEqual(
      { name: "no" },
    );
    expect(accepts(nested, { "a/b": { route: { name: "a", routes: [{ name: 1 }] } } })).toBe(false);
  });

  it("takes a tree, with its own schema or one that keeps it open", () => {
    const tree = () => mapping({ image: { tag: "1" } });
    const open = defineValues(tree());
    expect(render(helm, open, { tag: open.image.tag, other: open.other.deep })).toEqual({ tag: "1" });
    expect(render(helm, open, { tag: open.image.tag }, { image: null, other: 1 })).toEqual({});
    const strict = defineValues(tree().set(schemaSource(() => ({ type: "object", required: ["name"] }))));
    expect(accepts(strict, {})).toBe(false);
  });
});

it.each([
  ["a lookahead from a library", { a: { b: z.string().regex(/(?!x)/) } }, "INVALID_PATTERN", /^a\.b: /],
  ["a transform", { a: z.string().transform(Number) }, "INVALID_SCHEMA", /^a: .*zod has none/],
  ["a schema without JSON Schema", { a: valibot.string() }, "INVALID_SCHEMA", /toStandardJsonSchema/],
  ["a remote $ref", { a: leaf({ $ref: "https://example.org/s.json" }) }, "INVALID_SCHEMA", /would fetch/],
  ["an expression as a default", { a: release.name }, "INVALID_SCHEMA", /^a: .*fallback/],
  ["raw() as a default", { a: [raw("x")] }, "INVALID_SCHEMA", /^a\[0\]: /],
  ["NaN as a default", { a: { b: [Number.NaN] } }, "INVALID_NUMBER", /^a\.b\[0\]: /],
  ["a list as the shape", [1], "INVALID_SCHEMA", /an object of values/],
])("refuses %s", (_, shape, code, message) => {
  expect(thrown(() => defineValues(shape))).toMatchObject({ code, message: expect.stringMatching(message) });
});
