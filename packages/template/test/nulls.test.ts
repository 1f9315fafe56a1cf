import { helms, withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { z } from "zod";
import {
  bind,
  define,
  defineValues,
  each,
  eq,
  fallback,
  files,
  fn,
  isSet,
  lines,
  lt,
  merge,
  omitEmpty,
  reduce,
  required,
  tpl,
  when,
  withValue,
} from "../src/index.js";
import { rendersAs } from "./support/cases.js";
import { chartFiles } from "./support/chart.js";

const Pair = z.object({ a: z.string().optional(), b: z.int().optional() });
const values = defineValues({
  pairs: z.array(Pair).default([]),
  maps: z.array(z.record(z.string(), z.any())).default([]),
  text: z.string().optional(),
  list: z.array(z.string()).optional(),
  off: false,
  csv: "b,a",
  free: null,
  words: [],
});
// Helm hands on the nulls inside a list as they are, in every version.
const given = {
  pairs: [{ a: null }, { a: null, b: 0 }],
  maps: [{ a: null, deep: { x: null, y: 2 } }],
  free: { 1: "one" },
  words: ["a", "b", 10, 9],
};
const { 0: blank, 1: some } = values.pairs;
const keysOf = define("keys", { of: {} }, ({ of }) => each(of, (_, key) => key));

rendersAs("a null", values, given, {
  "hides nothing in a merge": [
    [merge({ a: "d" }, some), merge({ a: "d" }, fn.pick(values.maps[0], "a"))],
    [{ a: "d", b: 0 }, { a: "d" }],
  ],
  "hides nothing in a deep merge": [
    fn.mergeDeep({ a: "d", deep: { x: 1 } }, values.maps[0]),
    { a: "d", deep: { x: 1, y: 2 } },
  ],
  "leaves a merge empty": [merge(blank, blank), {}],
  "that the program writes is printed": [merge(some, { a: null }), { a: null, b: 0 }],
  "leaves an object false": [
    [when(blank, "set", "unset"), when(some, "set", "unset"), fn.empty(blank), omitEmpty(blank)],
    ["unset", "set", true],
  ],
  "is no key": [
    [fn.hasKey(some, "a"), fn.len(some), fn.keys(some), [each(some, (_, key) => key)]],
    [false, 1, ["b"], ["b"]],
  ],
  "is no key in a value of any type": [fn.len(fn.coalesce(blank, some, values.free)), 1],
  "is no key in an argument of any type": [keysOf({ of: fallback(some, values.free) }), ["b"]],
});

const flag = define("flag", when(values.off, lines("--flag")));
const either = define("either", when(values.off, lines("--on"), "--off"));

rendersAs("what is absent", values, given, {
  "equals an empty list": [
    [eq(values.list, []), eq(when(values.off, values.words), [])],
    [true, true],
  ],
  "stays absent in tpl": [
    { a: 1, text: tpl(values.text), set: isSet(tpl(values.list)) },
    { a: 1, set: false },
  ],
  "is no line": [lines("a", values.text, flag(), null, "", "b"), "a\n\nb\n"],
  "leaves the other line of a named template whole": [lines("a", either(), "b"), "a\n--off\nb\n"],
  "stays absent in a variable": [
    fallback(
      bind("x", values.list, (x) => x),
      ["d"],
    ),
    ["d"],
  ],
  "is not the rest of an empty list": [fallback(fn.rest(values.list), ["d"]), []],
});

rendersAs("a value", values, given, {
  "is not changed by sorting it": [
    bind("parts", fn.split(values.csv, ","), (parts) => [fn.sortAlpha(parts), fn.first(parts)]),
    [["a", "b"], "b"],
  ],
  "of any type is ordered as what it is": [
    [lt(values.words[0], values.words[1]), lt(values.words[2], values.words[3])],
    [true, false],
  ],
  "of any type may have digits for a key": [values.free[1], "one"],
  "of any type gives a line for each item": [
    lines(values.words[0], fallback(values.free.none, ["b", "c"])),
    "a\nb\nc\n",
  ],
  "that withValue() hands on stays one item": [
    [
      withValue(
        each(values.pairs, () => 1),
        (ones) => ones,
      ),
    ],
    [[1, 1]],
  ],
  "that is a list stays one item": [
    [
      fn.values(some),
      fallback(
        each(values.pairs, () => 1),
        [],
      ),
    ],
    [[0], [1, 1]],
  ],
});

it.each(helms())("Helm $version reads no lines in an empty file", (helm) => {
  const chart = {
    ...chartFiles(undefined, { it: { empty: files.lines("empty"), full: files.lines("full") } }),
    empty: "",
    full: "a\nb\n",
  };
  expect(helm.render(chart)["templates/it.yaml"]).toEqual([{ empty: [], full: ["a", "b"] }]);
});

it.each(helms())("Helm $version lints a chart that reads what is required", (helm) => {
  const own = defineValues({
    db: z.object({ host: z.string(), tls: z.object({ on: z.boolean() }) }).optional(),
    hosts: z.array(z.string()).optional(),
    on: z.boolean().optional(),
    free: null,
  });
  const db = required(own.db, "set db");
  const data = {
    host: fn.upper(db.host),
    tls: fn.upper(when(db.tls.on, "y", "n")),
    hosts: fn.join(each(required(own.hosts, "set hosts"), fn.upper), ","),
    on: fn.upper(when(required(own.on, "set on"), "y", "n")),
    free: fn.upper(required(own.free, "set free").name),
  };
  const chart = chartFiles(own, {
    it: { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "a" }, data },
  });
  const metadata = "{ apiVersion: v2, name: chart, version: 1.0.0 }";
  expect(withFolder({ ...chart, "Chart.yaml": metadata }, (folder) => helm.run(["lint", folder]))).toContain(
    "0 chart(s) failed",
  );
  const all = { db: { host: "h", tls: { on: false } }, hosts: ["a"], on: false, free: { name: "n" } };
  expect(helm.render(chart, { values: all })["templates/it.yaml"][0].data).toEqual({
    host: "H",
    tls: "N",
    hosts: "A",
    on: "N",
    free: "N",
  });
  expect(() => helm.render(chart, { values: { ...all, db: null } })).toThrow("set db");
});

const sparse = defineValues({
  on: true,
  first: z.array(z.string()).optional(),
  second: z.array(z.string()).optional(),
  tables: z.array(z.record(z.string(), z.array(z.string()).nullable())).default([]),
  probe: z.object({ path: z.string() }).optional(),
  hosts: z
    .array(z.object({ port: z.int().nullable().default(0), paths: z.array(z.string()).optional() }))
    .default([]),
});
const isGiven = define("isGiven", { list: z.array(z.string()).optional() }, ({ list }) => isSet(list));

rendersAs(
  "what is absent",
  sparse,
  { tables: [{ a: null, b: ["x"] }], hosts: [{ port: null }] },
  {
    "stays so in tpl, through a chain": [fallback(fallback(sparse.first, tpl(sparse.second)), ["x"]), ["x"]],
    "stays so in tpl, through a choice": [
      [
        isSet(when(sparse.on, tpl(sparse.second))),
        fallback(when(sparse.on, tpl(sparse.second), ["y"]), ["x"]),
      ],
      [false, ["x"]],
    ],
    "stays so in tpl, through a variable": [
      bind("list", tpl(sparse.second), (list) => [isSet(list), list]),
      [false, []],
    ],
    "stays so as an argument": [isGiven({ list: sparse.second }), false],
    "stays so in tpl, as an argument": [isGiven({ list: tpl(sparse.second) }), false],
    "stays so in tpl, as an entry": [tpl(sparse.tables), [{ a: null, b: ["x"] }]],
    "is an empty map to Helm's merges": [
      [fn.merge, fn.mergeOverwrite].map((join) => join(define(`probe${join === fn.merge}`, sparse.probe)())),
      [{}, {}],
    ],
    "is an empty list beside one that is written empty": [
      each(fn.default(fn.values({}), sparse.hosts), (host) => host.paths),
      [[]],
    ],
    "gets no default in a merge of one part": [
      { port: merge(reduce(sparse.hosts, { port: 1 }, (_, host) => host)).port },
      {},
    ],
  },
);

const layered = defineValues({
  bases: z.array(z.object({ port: z.int().nullable().default(80) })).default([]),
  patches: z.array(z.object({ port: z.int().nullable().optional() })).default([]),
});
const portsBy = (join) =>
  each(layered.patches, (patch) => ({
    port: fallback(join(fn.first(layered.bases), patch).port, "none"),
  }));

rendersAs(
  "a later null",
  layered,
  { bases: [{}], patches: [{}, { port: null }, { port: 1 }] },
  {
    "replaces a default in fn.mergeOverwrite": [
      portsBy(fn.mergeOverwrite),
      [{ port: 80 }, { port: "none" }, { port: 1 }],
    ],
    "leaves a default in fn.mergeDeep": [portsBy(fn.mergeDeep), [{ port: 80 }, { port: 80 }, { port: 1 }]],
    "leaves a default in merge()": [portsBy(merge), [{ port: 80 }, { port: 80 }, { port: 1 }]],
  },
);

const catalogue = defineValues({
  services: z
    .record(
      z.string(),
      z.object({
        port: z.int().default(443),
        probe: z.object({ port: z.int().default(8080) }).optional(),
        hosts: z.array(z.object({ port: z.int().default(80) })).optional(),
      }),
    )
    .default({}),
});
const withPort = z.object({ port: z.int() });
const portsOf = define(
  "ports",
  {
    service: withPort
      .extend({ probe: withPort, hosts: z.array(withPort) })
      .default({ port: 2, probe: { port: 3 }, hosts: [] }),
  },
  ({ service }) => [service.port, service.probe.port, each(service.hosts, (host) => host.port)],
);

rendersAs(
  "an untyped argument",
  catalogue,
  { services: { web: { probe: {}, hosts: [{}, { port: 1 }] } } },
  {
    "keeps its defaults at any depth": [
      portsOf({ service: fn.dig(catalogue.services, ["web"], catalogue.services.other) }),
      [443, 8080, 80, 1],
    ],
  },
);
