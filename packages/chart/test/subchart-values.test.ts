import { defineValues } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { build, chart, printed, printing } from "./support.js";

const Storage = z.discriminatedUnion("type", [
  z.object({ type: z.literal("pvc"), size: z.string() }),
  z.object({ type: z.literal("nfs"), server: z.string() }),
  z.object({ type: z.literal("emptyDir") }),
]);
const dbValues = defineValues({ storage: Storage.default({ type: "pvc", size: "1Gi" }) });
const db = chart("db", { values: dbValues, templates: printing(dbValues.storage) });
const [NFS, EMPTY] = [{ type: "nfs", server: "nas" }, { type: "emptyDir" }];

function parentWith(storage) {
  const values = defineValues({ db: { storage } });
  return chart("shop", { values, dependencies: [{ chart: db }], templates: printing(values.db.storage) });
}

describe.each(helms())("a subchart's union, on Helm $version", (helm) => {
  it.each([
    ["the parent picks a member", NFS, {}, NFS],
    ["the parent declares the union too", Storage.default(EMPTY), {}, EMPTY],
    ["the installer picks a third", NFS, EMPTY, EMPTY],
    ["the installer picks a third of the parent's union", Storage.default(NFS), EMPTY, EMPTY],
    ["the installer goes back to the first", NFS, { type: "pvc" }, { type: "pvc", size: "1Gi" }],
    ["the installer leaves a member that the parent changed", { size: "5Gi" }, EMPTY, EMPTY],
  ])("is one member in both charts where %s", (_, preset, storage, expected) => {
    const { files } = build(parentWith(preset));
    expect(printed(helm, files, { values: { db: { storage } } })).toEqual({ "": expected, db: expected });
  });

  it("takes the defaults of each alias, and of a chart further up", () => {
    const middle = chart("middle", {
      values: defineValues({ a: { storage: NFS } }),
      dependencies: [
        { chart: db, alias: "a" },
        { chart: db, alias: "b" },
      ],
    });
    const values = defineValues({ middle: { b: { storage: { size: "5Gi" } } } });
    const { files } = build(chart("top", { values, dependencies: [{ chart: middle }] }));
    const given = { middle: { a: { storage: EMPTY }, b: { storage: EMPTY } } };
    expect(printed(helm, files, { values: given })).toEqual({ "middle/a": EMPTY, "middle/b": EMPTY });
  });

  it("still refuses a parent's misspelt key, and an installer's key of another member", () => {
    expect(() => helm.template(build(parentWith({ sise: "5Gi" })).files)).toThrow(/sise/);
    const values = { db: { storage: { ...EMPTY, server: "other" } } };
    expect(() => helm.template(build(parentWith(NFS)).files, { values })).toThrow(/storage/);
  });
});

describe.each(helms())("a global, on Helm $version", (helm) => {
  it("that the installer removes keeps its default in a subchart, as docs/chart.md says", () => {
    const inner = defineValues({ global: { region: z.string().optional() } });
    const values = defineValues({ global: { region: z.string().nullable().default("eu") } });
    const dependencies = [
      { chart: chart("db", { values: inner, templates: printing(inner.global.region) }) },
    ];
    const { files } = build(
      chart("shop", { values, dependencies, templates: printing(values.global.region) }),
    );
    expect(printed(helm, files, { values: { global: { region: null } } })).toEqual({
      "": undefined,
      db: "eu",
    });
    expect(printed(helm, files, { values: { global: { region: "" } } })).toEqual({ "": "", db: "" });
  });
});
