import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { defineValues, each, entry, group, merge, valuesSchema } from "../src/index.js";
import { valuesRoot, withSubcharts } from "../src/values/define-values.js";
import { render } from "./support/chart.js";

const server = z.object({ port: z.int() });
const shared = {
  plain: { port: 80 },
  nullable: group({ port: 80 }, { type: ["object", "null"] }),
  library: server.default({ port: 80 }),
  maybe: server.nullable().default({ port: 80 }),
  union: z.union([server, z.object({ host: z.string() })]).default({ port: 80 }),
  map: z.record(z.string(), server).default({ a: { port: 80 } }),
  list: z.array(server).default([]),
};

describe.each(helms())("Helm $version", (helm) => {
  it("prints what other charts merge into global, once and as it is", () => {
    const values = defineValues({ global: shared });
    const { plain, nullable, library, maybe, union, map } = values.global;
    const out = [plain, nullable, library, maybe, union, map.a].map((object) => ({
      looped: each(object, (value, key) => entry(key, value)),
      merged: merge(object, { app: "ours" }),
    }));
    const more = { app: "theirs" };
    const global = { plain: more, nullable: more, library: more, maybe: more, union: more, map: { a: more } };
    expect(render(helm, values, { out }, { global }).out).toEqual(
      Array(6).fill({ looped: { port: 80, app: "theirs" }, merged: { port: 80, app: "ours" } }),
    );
  });

  it("prints what the root admits undeclared, once and as it is", () => {
    const values = defineValues({ port: 80 });
    const tree = {
      merged: merge({ enabled: false }, values),
      looped: each(values, (value, key) => entry(key, value)),
    };
    const all = { port: 80, enabled: true, "x-a": "b" };
    expect(render(helm, values, tree, all)).toEqual({ merged: all, looped: all });
  });

  it.each([{ list: [{ port: 1, app: "a" }] }, { map: { b: 1 } }, { plain: { port: "a" } }])(
    "keeps the declared rules of global, and refuses %j",
    (global) => {
      expect(() => render(helm, defineValues({ global: shared }), { a: 1 }, { global })).toThrow(/schema/);
    },
  );
});

it("refuses to read a key that only another chart could give", () => {
  const values = defineValues({ global: { labels: { a: "a" } } });
  expect(() => values.global.lables).toThrow(/did you mean "labels"/);
  expect(() => values.globl).toThrow(/did you mean "global"/);
});

it("opens a subchart's key in the type as in the schema", () => {
  const values = defineValues({ db: { auth: { user: "a" } }, own: { user: "a" } });
  const { fields } = withSubcharts(valuesRoot(values), ["db"]).type;
  const { properties } = valuesSchema(values, { subcharts: ["db"] });
  expect(fields.get("db").fields.get("auth").item.kind).toBe("any");
  expect(properties.db.properties.auth).not.toHaveProperty("additionalProperties");
  expect(fields.get("own").item).toBeUndefined();
  expect(properties.own.additionalProperties).toBe(false);
});
