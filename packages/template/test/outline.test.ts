import { splice, stringify } from "@helmgen/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Compiler, defaultOf, outline } from "../src/compiler.js";
import { define, defineValues, fn, leaf, release, when } from "../src/index.js";

const values = defineValues({
  canary: false,
  limits: { memory: "1Gi", cpu: z.string().optional() },
  hosts: z.array(z.object({ name: z.string() })).default([]),
  extra: leaf({ type: ["object", "null"], properties: { id: { type: "string" } }, required: ["id"] }),
});

const compiled = (value) => new Compiler({ prefix: "chart", values }).document({ value }).get("value");

describe("outline", () => {
  test("of an include is the named template's body, also in a copy of the tree", () => {
    const labels = define("labels", { app: release.name, track: when(values.canary, "canary") });
    const body = outline(compiled(labels()).clone());
    expect(body.names()).toEqual(["app", "track"]);
    expect([body.get("app").kind, body.get("track").kind]).toEqual(["scalar", "control"]);
  });

  test("of a value has a block on each key that may be missing", () => {
    expect(stringify(outline(compiled(values.limits)))).toBe(
      "memory: {{ . }}\n{{- with . }}\ncpu: {{ . }}\n{{- end }}\n",
    );
  });

  test("of a list has one repeated item", () => {
    const [item] = outline(compiled(values.hosts)).values();
    const [[, entries]] = item.entries();
    expect([item.block, outline(entries).names()]).toEqual(["range .", ["name"]]);
  });

  test("of an open object starts with a splice for its other keys", () => {
    const [[key, rest]] = outline(compiled(values.extra).branches[0].body).entries();
    expect([key, rest.kind, outline(rest)]).toEqual([undefined, "splice", undefined]);
  });

  test("is unknown for what others may write", () => {
    const labels = define("labels", { app: "web" }, { overridable: true });
    expect(outline(compiled(labels()))).toBeUndefined();
    expect(outline(compiled(splice("toYaml .Values.limits")))).toBeUndefined();
  });
});

test("defaultOf gives what values.yaml holds", () => {
  expect(defaultOf(values.limits)).toEqual({ memory: "1Gi" });
  expect(defaultOf(values.canary)).toBe(false);
  expect(defaultOf(values.limits.cpu)).toBeUndefined();
  expect(defaultOf(fn.upper(values.limits.memory))).toBeUndefined();
});
