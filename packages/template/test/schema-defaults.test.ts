import { stringify } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { define, defineValues, each, group, leaf, valuesTree } from "../src/index.js";
import { render } from "./support/chart.js";
import { refusedKeys } from "./support/schemas.js";

const mapValues = (record, map) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
const port = z.int().default(80);

/** Lists whose items have a `port` of 80 unless they say otherwise. */
const lists = {
  zod: z.array(z.object({ port })),
  zodNullable: z.array(z.object({ port: port.nullable() })),
  zodPrefault: z.array(z.object({ port: z.int().prefault(80) })),
  zodPreprocess: z.array(z.object({ port: z.preprocess(Number, z.int()).default(80) })),
  zodNamed: z.array(z.object({ port: port.meta({ id: "port" }) })),
  zodEnumKeys: z.array(z.record(z.enum(["port"]), port)),
  zodJoined: z.array(
    z
      .object({ port })
      .describe("A.")
      .and(z.object({ name: z.string().optional() })),
  ),
  valibot: toStandardJsonSchema(v.array(v.object({ port: v.optional(v.number(), 80) }))),
  ark: type({ port: "number = 80" }).array(),
  arkRecursive: scope({ route: { port: "number = 80", "next?": "route" } }).type("route[]"),
  leaf: leaf({
    type: "array",
    items: { type: "object", properties: { port: { type: "integer", default: 80 } } },
  }),
  leafReference: leaf({
    type: "array",
    items: { type: "object", properties: { port: { $ref: "#/definitions/port" } } },
    definitions: { port: { type: "integer", default: 80 } },
  }),
};

describe.each(helms())("Helm $version", (helm) => {
  it("applies the default of an item's field, however it is declared", () => {
    const values = defineValues(lists);
    const tree = Object.fromEntries(
      Object.keys(lists).map((key) => [key, each(values[key], (item) => item.port)]),
    );
    expect(
      render(
        helm,
        values,
        tree,
        mapValues(lists, () => [{}, { port: 1 }]),
      ),
    ).toEqual(mapValues(lists, () => [80, 1]));
  });

  it("applies the defaults in a recursive object, and keeps an open object's whole default", () => {
    const route = z.object({ port, next: z.lazy(() => route).optional() });
    const open = z.looseObject({ a: z.int() }).default({ a: 1, b: 2 });
    const values = defineValues({ route, named: z.object({ port }).meta({ id: "named" }), open });
    const tree = { ports: [values.route.port, values.route.next.port, values.named.port], open: values.open };
    expect(render(helm, values, tree, { route: { port: 1, next: {} } })).toEqual({
      ports: [1, 80, 80],
      open: { a: 1, b: 2 },
    });
  });

  it("lets an installer remove a nullable key that values.yaml supplies", () => {
    const values = defineValues({
      zod: z
        .object({ ttl: z.int().nullable().default(30) })
        .nullable()
        .default({ ttl: 30 }),
      leaf: leaf({
        type: "object",
        properties: { ttl: { type: "integer", default: 30 } },
        default: { ttl: 30 },
      }),
      group: group({ ttl: 30 }, { type: ["object", "null"] }),
    });
    const tree = { a: 1, zod: values.zod.ttl, leaf: values.leaf.ttl, group: values.group.ttl };
    expect(render(helm, values, tree)).toEqual({ a: 1, zod: 30, leaf: 30, group: 30 });
    expect(render(helm, values, tree, { zod: { ttl: null }, leaf: { ttl: null }, group: null })).toEqual({
      a: 1,
    });
  });

  it("applies the defaults of a parameter's fields", () => {
    const values = defineValues({ items: [] });
    const calls = [
      z.object({ port }),
      { port: 80 },
      group({ port: 80 }, { type: ["object", "null"] }),
      type({ port: "number = 80" }),
    ].map((item, index) => define(`port${index}`, { item }, ({ item }) => ({ port: item.port })));
    const tree = { out: each(values.items, (item) => calls.map((call) => call({ item }))) };
    expect(render(helm, values, tree, { items: [{ a: 1 }] }).out).toEqual([Array(4).fill({ port: 80 })]);
  });

  it("accepts its own values.yaml with and without the null keys", () => {
    const disk = z.object({ size: z.string(), class: z.string().nullable(), any: z.unknown() });
    const preset = { size: "1Gi", class: null, any: null };
    const json = { type: "object", required: ["class"], properties: { class: { type: ["string", "null"] } } };
    const values = defineValues({
      nullable: disk.nullable().default(preset),
      spread: disk.default(preset),
      map: z.record(z.string(), disk).default({ a: preset }),
      list: z.array(disk).default([preset]),
      named: z.string().nullable().meta({ id: "name" }).default(null),
      enumKeys: z.record(z.enum(["a"]), z.int().nullable()).default({ a: null }),
      valibot: toStandardJsonSchema(
        v.optional(v.nullable(v.object({ class: v.nullable(v.string()) })), { class: null }),
      ),
      leaf: leaf({ ...json, default: { class: null } }),
      negated: leaf({ type: ["string", "null"], not: { const: "" }, default: null }),
      group: group({ class: null }, { required: ["class"] }),
    });
    const [data] = helm.read([stringify(valuesTree(values), { template: false })]);
    const withoutNulls = JSON.stringify(data, (_, value) => value ?? undefined);
    expect(refusedKeys(helm, values)).toEqual([]);
    expect(refusedKeys(helm, values, data)).toEqual([]);
    expect(refusedKeys(helm, values, {}, { "values.yaml": withoutNulls })).toEqual([]);
    expect(refusedKeys(helm, values, { nullable: { size: null }, list: [{}] })).toEqual(["list", "nullable"]);
  });
});
