import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import {
  bind,
  context,
  define,
  defineValues,
  each,
  entry,
  external,
  fail,
  files,
  fn,
  merge,
  omitEmpty,
  omitFalsy,
  pipeline,
  when,
} from "../src/index.js";
import { rendersAs } from "./support/cases.js";
import { chartFiles, source } from "./support/chart.js";

const BYTES = "/wDI";
const values = defineValues({
  on: true,
  off: false,
  hosts: ["a", "b"],
  none: [],
  extra: {},
  name: z.string().optional(),
  bytes: BYTES,
});
const given = { extra: { x: "theirs" } };

const json = (operand) => pipeline("string")`toJson ${operand}`;
const kinds = (operand) =>
  pipeline("string")`tpl "{{ range .it }}{{ kindOf . }} {{ end }}" (set (omit $) "it" ${operand})`;

rendersAs("an operand of hand-written code", values, given, {
  "has no key that a condition leaves out": [
    [
      json({ a: when(values.off, 1), b: when(values.on, false), c: omitFalsy(values.off), "": 0 }),
      json({ a: [{ b: omitEmpty(values.none) }] }),
      json(entry(values.hosts[0], when(values.off, 1))),
      json({ a: when(values.on, when(values.off, 1), 2), b: when(values.off, 1, when(values.on, 2)) }),
    ],
    ['{"":0,"b":false}', '{"a":[{}]}', "{}", '{"b":2}'],
  ],
  "has nil for a value that is absent": [json({ a: values.name, b: [values.name] }), '{"a":null,"b":[null]}'],
  "is an empty list if all items are left out": [
    [json([when(values.off, 1)]), json({ a: [when(values.off, 1), omitFalsy(values.off)] })],
    ["[]", '{"a":[]}'],
  ],
  "keeps the program's integers": [
    [
      kinds([1, when(values.on, 2), ...each(values.hosts, (_, index) => index), 0.5]),
      kinds(merge({ a: 80 }, values.extra, when(values.on, { b: 1 }))),
      pipeline("string")`print (first ${each(values.hosts, () => 10000000)})`,
    ],
    ["int int int int float64 ", "int int string ", "10000000"],
  ],
  "keeps them in a named template that has no context": [
    define(
      "kinds",
      { list: [""] },
      ({ list }) => pipeline("string")`kindOf (last ${each(list, () => 1)})`,
    )({
      list: values.hosts,
    }),
    "int",
  ],
  "has the members that a printed one has": [
    json([
      1,
      null,
      values.name,
      values.none,
      ...values.hosts,
      when(values.off, fail("never")),
      merge({ a: 1, x: 1, y: 1 }, values.extra, { a: values.name, y: null }),
    ]),
    '[1,null,[],"a","b",{"a":1,"x":"theirs","y":null}]',
  ],
  "stays whole in TOML": [
    fn.toToml({ a: 1, b: when(values.on, 2), c: values.name, d: each(values.hosts, (_, index) => index) }),
    "a = 1\nb = 2\nd = [0, 1]\n",
  ],
});

const OWN_FILES = {
  "templates/_own.tpl": `{{- define "about" }}{{ .context.Chart.Name }} {{ .context.Files.Get "a.txt" }} {{ .x }}{{ end }}
{{- define "top" }}{{ .Chart.Name }} {{ .Capabilities.APIVersions.Has "v1" }} {{ .x }}{{ end }}`,
  "Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  "a.txt": "text",
  "a.bin": Buffer.from(BYTES, "base64"),
};
const about = external("about", "string");
const encoded = (map) => each(map, (value, key) => entry(key, fn.b64enc(value)));

describe.each(helms())("what YAML cannot carry, on Helm $version", (helm) => {
  const render = (tree) =>
    helm.render({ ...chartFiles(values, { it: tree }), ...OWN_FILES }, { values: given })[
      "templates/it.yaml"
    ][0];

  it("keeps Helm's context through merges, variables and loops", () => {
    expect(
      render({
        merged: about(merge({ context, x: "mine" }, values.extra)),
        conditional: about(merge({ context }, when(values.on, { x: 1 }))),
        bound: bind("argument", { context, x: when(values.on, 1) }, (argument) => about(argument)),
        looped: each([{ context, x: 1 }, when(values.on, { context, x: 2 })], (argument) => about(argument)),
        extended: external("top", "string")(merge(context, { x: 1 })),
        part: about({ context: merge({ Chart: context.Chart, Files: context.Files }, values.extra), x: 1 }),
      }),
    ).toEqual({
      merged: "web text theirs",
      conditional: "web text 1",
      bound: "web text 1",
      looped: ["web text 1", "web text 2"],
      extended: "web true 1",
      part: "web text 1",
    });
  });

  it("keeps bytes that are no UTF-8", () => {
    expect(
      render({
        decoded: encoded({ a: when(values.on, fn.b64dec(values.bytes)), b: when(values.off, "x") }),
        read: encoded(each(files.glob("*.bin"), (path) => entry(path, files.get(path)))),
      }),
    ).toEqual({ decoded: { a: BYTES }, read: { "a.bin": BYTES } });
  });
});

it("prints an operand as YAML where that alters nothing", () => {
  expect(source(values, { it: json(each(values.hosts, (host) => ({ host }))) })).toContain("- host:");
});

it("warns where the context has been printed before it is handed over", () => {
  const warningsFor = (argument) => {
    const compiler = new Compiler({ prefix: "chart", values });
    compiler.document({ it: about(argument) });
    return compiler.warnings().map(({ code }) => code);
  };
  expect(warningsFor(define("argument", { context, x: 1 })())).toEqual(["EXPRESSION_MISUSE"]);
  expect(warningsFor({ context, x: define("name", { name: context.Chart.Name })() })).toEqual([]);
});
