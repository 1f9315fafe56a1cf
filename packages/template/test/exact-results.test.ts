import { stringify } from "@helmgen/core";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import {
  bind,
  define,
  defineValues,
  each,
  entry,
  eq,
  fallback,
  fn,
  lines,
  merge,
  ne,
  required,
  str,
  tpl,
  when,
  withValue,
} from "../src/index.js";
import { rendersAs } from "./support/cases.js";
import { source } from "./support/chart.js";

const Pair = z.object({ a: z.string().optional(), b: z.int().optional() });
const Item = z.object({
  port: z.int().default(80),
  limit: z.int().nullable().default(5),
  tls: z.object({ port: z.int().default(443) }).optional(),
  args: z.array(z.string()).default([]),
  tags: z.array(z.string()).default(["web"]),
  env: z.record(z.string(), z.string()).default({ a: "b" }),
});
const values = defineValues({
  pairs: z.array(Pair).default([]),
  groups: z.array(z.object({ pairs: z.array(Pair), patch: z.any() })).default([]),
  items: z.array(Item).default([]),
  optionalPair: Pair.optional(),
  map: {},
  price: 1.005,
  places: 2,
  word: "x",
  nan: "nan",
  text: z.string().optional(),
  on: true,
  off: false,
  number: null,
  list: null,
});
// Helm hands on the nulls inside a list as they are, in every version.
const given = {
  pairs: [{ a: null, b: 1 }, { b: 1 }, { b: 2 }],
  groups: [{ pairs: [{ a: null }], patch: { gone: null } }],
  items: [{ tls: {} }, { port: 8080, limit: null, args: null, tags: null, env: null }],
  optionalPair: {},
  number: 3,
  list: ["p", "q"],
};
const { 0: withNull, 1: without, 2: other } = values.pairs;
const { 0: bare, 1: nulled } = values.items;

rendersAs("a declared key that is null", values, given, {
  "makes no difference to eq": [
    [eq(withNull, without), eq(withNull, { b: 1 }), ne(withNull, without), eq(withNull, other)],
    [true, true, false, false],
  ],
  "makes none at any depth": [eq(values.groups[0].pairs, [{}]), true],
  "makes none to the functions that compare": [
    [fn.has([withNull], { b: 1 }), fn.len(fn.uniq(values.pairs)), fn.without(values.pairs, { b: 1 })],
    [true, 2, [{ b: 2 }]],
  ],
  "is not in JSON": [
    [fn.toJson(withNull), fn.toRawJson(withNull), fn.toPrettyJson(withNull)],
    ['{"b":1}', '{"b":1}', '{\n  "b": 1\n}'],
  ],
  "leaves other nulls in JSON": [
    [fn.toJson(values.groups), fn.toJson({ b: null, pair: withNull })],
    ['[{"pairs":[{}],"patch":{"gone":null}}]', '{"b":null,"pair":{"b":1}}'],
  ],
  "is handed on by toYaml": [
    [withNull, fn.toYaml(withNull)],
    [{ a: null, b: 1 }, "a: null\nb: 1"],
  ],
  "empties a list or map that has a default": [
    [nulled.args, nulled.tags, nulled.env, bare.args, bare.tags, bare.env],
    [[], [], {}, [], ["web"], { a: "b" }],
  ],
});

const portOf = define("portOf", { of: {} }, ({ of }) => merge({ port: 1 }, of));

rendersAs("a later map's default", values, given, {
  "replaces an earlier entry": [
    [merge({ port: 1 }, bare).port, merge({ port: 1 }, nulled).port, merge(nulled, bare).port],
    [80, 8080, 80],
  ],
  "is printed only there": [merge({ port: 1 }, bare), { port: 80, tls: {} }],
  "gives way to a still later entry": [merge({ port: 1 }, bare, { port: 2 }).port, 2],
  "is not there under a null, or where the map is not": [
    [merge({ limit: 1 }, nulled).limit, merge({ port: 1 }, when(values.off, bare)).port],
    [1, 1],
  ],
  "goes with a key that is left out": [merge({ port: 1 }, fn.omit(bare, "port")).port, 1],
  "comes along with an argument": [portOf({ of: bare }), { port: 80, tls: {} }],
  "counts at any depth of a deep merge": [
    fn.mergeDeep({ port: 1, tls: { port: 2, ca: "x" } }, bare),
    { port: 80, tls: { port: 443, ca: "x" } },
  ],
});

rendersAs("a function", values, given, {
  "rounds in decimal": [
    [
      fn.round(values.price, 2),
      fn.round(-1.005, 2),
      fn.round(values.price, values.places),
      fn.round(1250, -2),
      fn.round(-0.001, 2),
    ],
    [1.01, -1.01, 1.01, 1300, 0],
  ],
  "finds no number in nan or inf": [
    [fn.toNumber(values.nan), fn.toInteger(values.nan), fn.toNumber("-Infinity"), fn.toNumber(values.number)],
    [0, 0, 0, 3],
  ],
  "ends a group's number at its last digit": [
    ["$1_$2", "$2é$$1x", "$0", str`$1${values.word}`, when(values.on, "$1a", "")].map((by) =>
      fn.regexReplaceAll("a-b", /(a)-(b)/, by),
    ),
    ["a_b", "bé$1x", "a-b", "ax", "aa"],
  ],
});

const inner = lines("b", values.word);

rendersAs("lines()", values, given, {
  "stay lines when they are handed on": [
    [
      lines(
        "a",
        bind("text", inner, (text) => text),
      ),
      bind("text", inner, (text) => lines("a", text)),
      bind("text", when(values.on, inner, "c"), (text) => lines("a", text)),
      lines("a", fallback(values.text, inner)),
      lines("a", tpl(inner)),
      lines("a", required(when(values.on, inner, "c"), "no text")),
    ],
    Array(6).fill("a\nb\nx\n"),
  ],
  "end a text that comes in their place": [
    [
      bind("text", when(values.off, inner, "c"), (text) => lines(text, "d")),
      lines(fallback(values.word, inner), "d"),
      lines(tpl(when(values.off, inner, "c")), "d"),
      bind("text", when(values.off, inner), (text) => lines(text, "d")),
    ],
    ["c\nd\n", "x\nd\n", "c\nd\n", "d\n"],
  ],
  "may start with a block scalar's sign": [
    [
      lines("|", when(values.on, "x")),
      lines(">", when(values.off, "x"), "y"),
      lines(
        "|",
        each(["x"], (x) => x),
      ),
    ],
    ["|\nx\n", ">\ny\n", "|\nx\n"],
  ],
});

const isThere = (value) => withValue(value, () => true, false);

rendersAs("withValue()", values, given, {
  "takes an empty object that is declared": [isThere(values.optionalPair), true],
  "passes over an empty map, however it was made": [
    [values.map, merge(values.map, values.map), fallback(values.map, {})].map(isThere),
    [false, false, false],
  ],
});

const guarded = (value) => [
  fn.upper(when(fn.kindIs(value, "slice"), fn.join(value, ","), "no")),
  fn.add(when(fn.kindIs(value, "slice"), fn.len([...value]), 0), 1),
  fn.add(when(fn.kindIs(value, "map"), fn.len(fn.keys(value)), 0), 1),
];

rendersAs("a test of an untyped value's kind", values, given, {
  "guards a function": [
    [guarded(values.number), guarded(values.list)],
    [
      ["NO", 1, 1],
      ["P,Q", 3, 1],
    ],
  ],
});

describe.each(helms())("without a chart, on Helm $version", (helm) => {
  it("a test of a kind guards a function with no named template", () => {
    const size = (value) => fn.add(when(fn.kindIs(value, "slice"), fn.len(value), 0), 1);
    const files = { "templates/it.yaml": stringify({ sizes: [size(values.number), size(values.list)] }) };
    expect(helm.render(files, { values: given })["templates/it.yaml"]).toEqual([{ sizes: [1, 3] }]);
  });
});

it("refuses an expression that is nested deeper than the stack", () => {
  const deep = Array.from({ length: 20_000 }).reduce((last) => fn.upper(last), values.word);
  for (const build of [() => source(values, { deep }), () => stringify({ deep })])
    expect(thrown(build)).toMatchObject({ code: "TOO_DEEP", message: expect.stringContaining("reduce()") });
});

const services = defineValues({
  base: { web: { port: 1, name: "base" } },
  ours: z.record(z.string(), z.object({ port: z.int() })).default({ web: { port: 2 }, other: { port: 3 } }),
  theirs: z.record(z.string(), z.object({ port: z.int().default(80) })).default({}),
});

rendersAs(
  "the default in an entry of a later map",
  services,
  { theirs: { web: {}, given: { port: 5 } } },
  {
    "replaces a declared key's field in fn.mergeDeep": [
      fn.mergeDeep(services.base, services.theirs),
      { web: { port: 80, name: "base" }, given: { port: 5 } },
    ],
    "replaces that of an entry": [
      fn.mergeDeep(services.ours, services.theirs),
      { web: { port: 80 }, other: { port: 3 }, given: { port: 5 } },
    ],
    "does so further down, and where it is read": [
      fn.mergeDeep({ all: services.base }, { all: services.theirs }).all.web.port,
      80,
    ],
  },
);

rendersAs("what is absent", values, given, {
  "hides nothing in merge() as an entry() with a constant key": [
    [merge({ a: 1 }, entry("a", when(values.off, 2))), merge(entry("a", 1), { a: when(values.off, 2) })],
    [{ a: 1 }, { a: 1 }],
  ],
  "gets no space in fn.cat": [
    fn.cat("a", values.text, when(values.off, 1), when(values.on, 0), withNull.b, other.a, "", "z"),
    "a 0 1  z",
  ],
});
