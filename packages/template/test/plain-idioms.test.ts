import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { z } from "zod";
import {
  bind,
  define,
  defineValues,
  each,
  entry,
  fail,
  fallback,
  fn,
  leaf,
  merge,
  omitEmpty,
  str,
  tpl,
  when,
  withValue,
} from "../src/index.js";
import { render, source } from "./support/chart.js";
import { count, testCases } from "./support/plain-cases.js";

const text = z.string().optional();
const values = defineValues({
  on: z.boolean().optional(),
  also: z.boolean().optional(),
  name: text,
  free: null,
  count: 0,
  port: z.int().min(1).max(65535).default(80),
  size: z.int().min(1).max(1_000_000).default(1),
  tls: z.object({ secret: text, issuer: text }).optional(),
  hosts: z.array(z.object({ host: text, path: text, open: z.boolean().optional() })).optional(),
  words: z.array(z.string()).default([]),
  labels: z.record(z.string(), z.string()).default({}),
  extra: {},
});
const { on, also, name, free, tls, hosts, words, labels, extra } = values;

/** All values at once, so that one render serves every case. */
const FULL = {
  on: true,
  also: true,
  name: "n",
  free: 0,
  count: 2,
  port: 65535,
  size: 1_000_000,
  tls: { secret: "s" },
  hosts: [{ host: "h", open: true }, { path: "/" }, {}],
  words: ["{{ add 1 2 }}"],
  labels: { app: "mine", team: "t" },
  extra: { one: "{{ add 1 2 }}", log: { file: "f" } },
};
const HALF = { on: true, name: "", free: "", count: -1, tls: { secret: null } };
const results = (none, half, full) => [
  [{}, none],
  [HALF, half],
  [FULL, full],
];

const fixed = define("fixed", { app: "shop" });
const both = define("both", { a: when(on, when(also, 1)), b: 2 });
const secretOf = define(
  "secretOf",
  { tls: leaf({ type: ["object", "null"], properties: { secret: { type: ["string", "null"] } } }) },
  (args) => withValue(args.tls, ({ secret }) => when(secret, { secret })),
);
const prefixed = define("prefixed", str`${withValue(name, (given) => str`${given}/`)}app`);

testCases(values, {
  "two conditions as one": [
    when(on, when(also, "x")),
    { "if and .Values.on .Values.also": 1, "{{- if": 1 },
    results(undefined, undefined, "x"),
  ],
  "two conditions in a named template": [
    both(),
    { "{{- if": 1 },
    results({ b: 2 }, { b: 2 }, { a: 1, b: 2 }),
  ],
  "two conditions in a loop": [
    each(hosts, ({ open }) => ({ id: 1, open: when(on, when(open, "yes")) })),
    { "if and $.Values.on $host.open": 1 },
    results([], [], [{ id: 1, open: "yes" }, { id: 1 }, { id: 1 }]),
  ],
  "an empty mapping under else": [
    { a: when(on, 1) },
    { "{{- else }}": 1, "if not": 0 },
    results({}, { a: 1 }, { a: 1 }),
  ],
  "an empty list under the else of a count's range": [
    each(values.count, (index) => index),
    { "{{- else }}": 1, "{{- if": 0 },
    results([], [], [0, 1]),
  ],
  "a fallback of a string": [
    fallback(name, "x"),
    { '.Values.name | default "x"': 1, ternary: 0 },
    results("x", "x", "n"),
  ],
  "a fallback of a computed value of any type": [
    { a: fallback(fn.get({ ntrue: 0, true: free }, fn.lower(str`${name}${on}`)), "x"), b: 1 },
    { "| lower": 1, " := ": 1 },
    results({ a: "x", b: 1 }, { a: "x", b: 1 }, { a: 0, b: 1 }),
  ],
  "a text with several conditions": [
    str`${when(on, "a", "b")}-${when(also, "c")}`,
    { ternary: 0, "{{- if": 2, "{{- else": 1 },
    results("b-", "a-", "a-c"),
  ],
  "a value with an affix": [
    prefixed(),
    { "{{- with .Values.name }}{{ . }}/{{ end }}": 1, printf: 0 },
    results("app", "app", "n/app"),
  ],
  "an item whose keys may all be absent": [
    each(hosts, ({ host, path }) => ({ host, path })),
    { "-\n": 0, "- {{ if": 1 },
    results([], [], [{ host: "h" }, { path: "/" }, {}]),
  ],
  "a merge under a named template": [
    merge(labels, fixed()),
    { "with omit": 1, fromYaml: 0, range: 0, hasKey: 0 },
    results({ app: "shop" }, { app: "shop" }, { app: "shop", team: "t" }),
  ],
  "a merge of keys and a loop": [
    merge(
      { one: "1", two: "2", three: "3" },
      each(fn.omit(extra, "log"), (value, key) => entry(key, tpl(str`${value}`))),
    ),
    { "tpl ": 1 },
    [
      [{}, { one: "1", two: "2", three: "3" }],
      [FULL, { one: "3", two: "2", three: "3" }],
    ],
  ],
  "a deep merge over a constant": [
    fn.mergeDeep({ log: { level: "info" }, one: "" }, extra),
    { 'mergeOverwrite (dict "log"': 1, deepCopy: 1 },
    [
      [{}, { log: { level: "info" }, one: "" }],
      [FULL, { log: { level: "info", file: "f" }, one: "{{ add 1 2 }}" }],
    ],
  ],
  "a field under a condition on its parent": [
    when(tls, { issuer: fallback(tls.issuer, "own") }),
    { "(.Values.tls).": 0 },
    results(undefined, undefined, { issuer: "own" }),
  ],
  "two variables of one name": [
    merge(
      bind("given", name, (given) => ({ a: str`${given}` })),
      bind("given", on, (given) => ({ b: str`${given}` })),
    ),
    { "$given :=": 1, " := .Values": 2 },
    results({ a: "", b: "" }, { a: "", b: "true" }, { a: "n", b: "true" }),
  ],
  "tpl of a list of strings": [tpl(words), { "tpl $word $": 1, Json: 0, include: 0 }, results([], [], ["3"])],
  "omitEmpty of one guarded item": [
    omitEmpty([when(on, { a: 1 })]),
    { ".Values.on": 1, "[]": 0 },
    results(undefined, [{ a: 1 }], [{ a: 1 }]),
  ],
  "omitEmpty of one guarded key": [
    omitEmpty({ a: when(also, 1) }),
    { ".Values.also": 1, "{{- if": 1 },
    results(undefined, undefined, { a: 1 }),
  ],
  "a named template that may give nothing": [
    secretOf({ tls }),
    { 'include "chart.secretOf"': 1, "with include": 1, fromYaml: 0 },
    results(undefined, undefined, { secret: "s" }),
  ],
  "a loop over a list with a default": [
    each(fn.coalesce(words, ["none"]), (word) => fn.len(word)),
    { '.Values.words | default (list "none")': 1, "[]": 0 },
    results([4], [4], [13]),
  ],
  "integers, of which only a large one needs a cast": [
    [values.port, values.size, str`${values.port}:${values.size}`],
    { "{{ .Values.port }}": 1, "{{ .Values.size | int64 }}": 1 },
    results([80, 1, "80:1"], [80, 1, "80:1"], [65535, 1_000_000, "65535:1000000"]),
  ],
});

it.each(helms())("fails under the else of a range in Helm $version", (helm) => {
  const tree = {
    words: when(
      words,
      each(words, (word) => ({ word })),
      fail("give a word"),
    ),
  };
  expect(count(source(values, tree), ".Values.words")).toBe(1);
  expect(render(helm, values, tree, { words: ["a"] })).toEqual({ words: [{ word: "a" }] });
  expect(() => render(helm, values, tree)).toThrow("give a word");
});
