import { stringify } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import {
  bind,
  define,
  defineValues,
  each,
  entry,
  fallback,
  fn,
  group,
  merge,
  omitEmpty,
  reduce,
  str,
  tpl,
  when,
} from "../src/index.js";
import { rendersAs } from "./support/cases.js";
import { source } from "./support/chart.js";

const listener = (port) => z.object({ name: z.string(), port: z.int().default(port) });
const values = defineValues({
  on: true,
  plain: z.array(listener(80)).default([]),
  secure: z.array(listener(443)).default([]),
  named: z.record(z.string(), listener(80)).default({}),
  sites: z
    .array(
      z.object({
        routes: z.array(z.object({ kind: z.string().default("Prefix") })).default([{ kind: "Exact" }]),
      }),
    )
    .default([]),
  checks: z
    .array(
      z.discriminatedUnion("type", [
        z.object({ type: z.literal("http"), port: z.int().default(80) }),
        z.object({ type: z.literal("grpc"), port: z.int().default(9000) }),
      ]),
    )
    .default([]),
  stores: z
    .array(
      z.union([
        z.string(),
        z.object({ bucket: z.string(), size: z.int().default(1) }),
        z.object({ disk: z.string(), size: z.int().default(2) }),
      ]),
    )
    .default([]),
  jobs: z.array(z.object({ ttl: z.int().nullable().default(30) })).default([]),
  targets: z
    .array(
      z.union([
        z.object({ to: z.string().default("a") }),
        z.object({ to: z.string().nullable().default("b") }),
      ]),
    )
    .default([]),
  missing: listener(80).optional(),
  share: 0.25,
  wide: { name: "w", port: 1 },
  free: null,
});
const { plain, secure } = values;
const given = {
  plain: [{ name: "a" }, { name: "b", port: 8080 }],
  secure: [{ name: "a" }],
  named: { x: { name: "x" } },
  sites: [{ routes: [{}] }, {}],
  checks: [{ type: "grpc" }, { type: "http" }],
  stores: [{ disk: "d" }, { bucket: "b" }],
  jobs: [{}, { ttl: null }, { ttl: 0 }],
  targets: [{}, { to: null }],
  free: 1.5,
};
const ports = (items) => each(items, (item) => item.port);
const both = [...plain, ...secure];

const portOf = define("portOf", { of: listener(1) }, ({ of }) => of.port);
const allPorts = define("allPorts", { items: z.array(z.object({ name: z.string() })) }, ({ items }) =>
  each(items, (item) => ({ whole: item })),
);
const merged = define("merged", { of: listener(1) }, ({ of }) => merge(of, of));
const joined = define("joined", both);

rendersAs("a field's default", values, given, {
  "through a spread": [ports([...plain, ...plain]), [80, 8080, 80, 8080]],
  "where lists with different defaults meet": [ports(both), [80, 8080, 443]],
  "through a condition": [ports(when(values.on, secure, plain)), [443]],
  "through a merge": [ports(merge(values.named, { z: secure[0] })), [80, 443]],
  "through a variable": [bind("all", both, ports), [80, 8080, 443]],
  "through functions": [
    [fn.last(both).port, ports(fn.reverse(both)), ports(fn.rest(both))],
    [443, 443, 8080, 80, 8080, 443],
  ],
  "of the first of equal items": [ports(fn.uniq([...secure, ...plain])), [443, 8080]],
  "through tpl": [ports(tpl(both)), [80, 8080, 443]],
  "through reduce": [ports(reduce(plain, secure, (all, item) => [...all, item])), [443, 80, 8080]],
  "through a reduce in another": [
    ports(reduce(plain, secure, (outer) => reduce(outer, outer, (inner) => inner))),
    [443],
  ],
  "inside reduce": [
    reduce(both, plain[0], (best, item) => when(fn.sub(item.port, best.port), item, best)).port,
    443,
  ],
  "inside reduce and after it": [
    reduce(2, merge({ port: 1 }, values.missing), (last) => ({ port: merge(last, values.missing).port }))
      .port,
    1,
  ],
  "of a parameter, after a merge of an argument that has its own or none": [
    [true, false].map(
      (isFirst) => merged({ of: when(fn.empty(isFirst ? "" : values.plain), plain[0], { name: "n" }) }).port,
    ),
    [80, 1],
  ],
  "out of a named template": [ports(joined()), [80, 8080, 443]],
  "of an argument, before the parameter's": [each(both, (of) => portOf({ of })), [80, 8080, 443]],
  "of a parameter, where the argument has none": [portOf({ of: { name: "n" } }), 1],
  "inside the default of another": [
    each(values.sites, (site) => each(site.routes, (route) => route.kind)),
    ["Prefix", "Exact"],
  ],
  "of the member of a union": [ports(values.checks), [9000, 80]],
  "of a member that only its keys tell": [each(values.stores, (store) => store.size), [2, 1]],
  "not of a member that refuses the null which is there": [each(values.targets, ({ to }) => to), ["a"]],
  "not in place of a null": [each(values.jobs, ({ ttl }) => ({ ttl })), [{ ttl: 30 }, {}, { ttl: 0 }]],
  "not of an absent object": [
    [values.missing.port, merge(values.missing).port, fallback(values.missing.port, 7)],
    [7],
  ],
  "not of a key that is left out": [[fn.omit(plain[0], "port").port], []],
  "not in an item that is printed whole": [
    each(both, (item) => ({ port: item.port, whole: item }))[2],
    { port: 443, whole: { name: "a" } },
  ],
  "not in an argument that is printed whole": [allPorts({ items: secure }), [{ whole: { name: "a" } }]],
});

const sparse = defineValues({
  check: z.union([z.object({ http: z.string() }), z.looseObject({ port: z.int().default(80) })]).optional(),
  service: z.object({ ports: z.record(z.string(), listener(80)).optional() }).default({}),
  admin: listener(9000).default({ name: "admin" }),
  routes: z
    .record(
      z.string(),
      z.object({
        paths: z
          .array(listener(80))
          .nullable()
          .default([{ name: "a" }]),
      }),
    )
    .default({}),
});
const written = { ports: { admin: sparse.admin } };

rendersAs(
  "values that leave out a part",
  sparse,
  { check: { http: "/", stray: 1 }, routes: { off: { paths: null }, on: {} } },
  {
    "are of an open member where a closed one refuses a key": [{ port: sparse.check.port }, { port: 80 }],
    "give an empty map where the other branch is written out": [
      bind("service", when(true, sparse.service, written), (service) => ({ ports: service.ports })),
      { ports: {} },
    ],
    "keep a null in place of a default through a deep merge": [
      each(fn.mergeDeep(sparse.routes), ({ paths }) => ({ ports: each(paths, ({ port }) => port) })),
      [{ ports: [] }, { ports: [80] }],
    ],
    "do not hide the defaults of an earlier part of a merge": [
      each(merge(written, sparse.service).ports, ({ port }) => port),
      [9000],
    ],
  },
);

const limits = define("limits", { cpu: 1 }, ({ cpu }) => ({ cpu, twice: fn.mul(cpu, 2) }));
const service = define("service", { of: { name: "" } }, ({ of }) => merge({ port: 5 }, of));
const replaceable = define("replaceable", { cpu: 1 }, ({ cpu }) => ({ cpu }), { overridable: true });
const job = define("job", { ttl: z.int().nullable().default(30) }, ({ ttl }) => ({ name: "j", ttl }));

const labels = define("labels", { of: z.record(z.string(), z.any()).optional() }, ({ of }) => of);

rendersAs("the result of reduce()", values, given, {
  "has the type of its steps over an object with optional keys": [
    str`-${reduce(plain[1], 0, (_last, _value, key) => key)}`,
    "-port",
  ],
  "has digits for a key once it is known to be a map": [
    reduce(1, { 1: "one" }, (last) => ({ 1: str`${last["1"]}!` })),
    { 1: "one!" },
  ],
});

rendersAs("an argument", values, given, {
  "that is an absent object for a map": [labels({ of: values.missing }), {}],
  "that is a fraction for an integer": [
    [1, 1.5, values.share, values.free].map((cpu) => limits({ cpu })),
    [1, 1.5, 0.25, 1.5].map((cpu) => ({ cpu, twice: cpu * 2 })),
  ],
  "with more keys than its parameter": [service({ of: values.wide }), { name: "w", port: 1 }],
  "of an overridable template": [replaceable({ cpu: values.share }), { cpu: 0.25 }],
  "that is null, or left out": [
    [job({ ttl: null }), job({})],
    [{ name: "j" }, { name: "j", ttl: 30 }],
  ],
});

it("compiles a named template once for arguments that need the same code", () => {
  const name = define("name", { of: z.object({ name: z.string() }) }, ({ of }) => of.name);
  const names = (tree) => source(values, tree).match(/(?<=define ")[^"]+/g);
  expect(names([{ a: name({ of: values.wide }), b: name({ of: { name: "n" } }) }])).toEqual(["chart.name"]);
  expect(names({ a: limits({ cpu: 1 }), b: limits({ cpu: 0.5 }) })).toEqual([
    "chart.limits",
    "chart.limits-2",
  ]);
});

it("warns where an overridable template hides which default applies", () => {
  const compiler = new Compiler({ prefix: "chart", values });
  compiler.document({ ports: ports(define("listeners", both, { overridable: true })()) });
  expect(compiler.warnings()).toMatchObject([{ code: "LOST_DEFAULT" }]);
});

it("warns where an argument's default does not reach an overridable template", () => {
  const warningsFor = (parameter, body) => {
    const compiler = new Compiler({ prefix: "chart", values });
    const first = define("first", { of: z.array(parameter) }, body, { overridable: true });
    compiler.document({ it: first({ of: plain }) });
    return compiler.warnings().map(({ code, message }) => `${code} ${message}`);
  };
  expect(warningsFor(listener(1), ({ of }) => of[0].port)).toEqual([
    expect.stringMatching(/^LOST_DEFAULT .*"port"/),
  ]);
  expect(warningsFor(listener(80), ({ of }) => of[0].port)).toEqual([]);
  expect(warningsFor(listener(1), ({ of }) => of[0].name)).toEqual([]);
});

const mixed = defineValues({
  jobs: z.array(z.object({ ttl: z.int().nullable().default(30), name: z.string() })).default([]),
  site: { listeners: z.array(listener(443)).default([]) },
  plain: z.array(listener(80)).default([]),
  env: z.record(z.string(), z.string()).default({}),
  ingress: { host: null },
  nested: z.object({ inner: z.object({ inner: z.int().default(1) }).default({}) }).optional(),
  free: null,
});
const bare = { name: "b" };
rendersAs(
  "where features meet",
  mixed,
  {
    jobs: [{ name: "a", ttl: null }, bare],
    site: { listeners: [bare] },
    plain: [bare],
    env: { port: "80" },
    nested: {},
  },
  {
    "a null in place of a default outlasts a merge": [
      each(mixed.jobs, (job) => ({
        name: job.name,
        shallow: merge({ ttl: when(mixed.free, 1) }, job, job).ttl,
        deep: fn.mergeDeep(job, job).ttl,
        below: fn.mergeDeep({ job }, { job }).job.ttl,
      })),
      [{ name: "a" }, { name: "b", shallow: 30, deep: 30, below: 30 }],
    ],
    "an untyped list is spread with its defaults": [
      each([...mixed.plain, ...fn.dig(mixed.site, ["other"], mixed.site.listeners)], ({ port }) => port),
      [80, 443],
    ],
    "a named template gives the text that dig() finds": [
      define("dug", fn.dig(mixed.env, ["port"], "none"))(),
      "80",
    ],
    "an untyped object has no null keys": [fn.keys(fallback(mixed.ingress, mixed.free)), []],
    "an item that is left out takes its defaults along": [
      each([omitEmpty(fn.pick(mixed.plain[0], "port")), mixed.site.listeners[0]], ({ port }) => port),
      [443],
    ],
    "a default that replaces an entry in a merge has its own defaults": [
      merge({ inner: mixed.nested }, mixed.nested).inner.inner,
      1,
    ],
    "a part of an untyped object has no null keys": [
      fn.keys(fn.omit(fallback(mixed.ingress, mixed.free), "other")),
      [],
    ],
  },
);

it.each(helms())("Helm $version prints what a subchart adds under its key, once and as it is", (helm) => {
  const own = defineValues({ db: group({ ports: { main: 5432 }, labels: { tier: "data" } }) });
  const list = define(
    "list",
    each(own.db.ports, (port, name) => entry(name, port)),
  );
  const compiler = new Compiler({ prefix: "chart", values: own, subcharts: ["db"] });
  const tree = compiler.document({ ports: list(), labels: merge(own.db.labels, { app: "ours" }) });
  const files = {
    "values.yaml": "db: { ports: { main: 5432 }, labels: { tier: data } }",
    "templates/it.yaml": stringify(tree),
    "templates/_helmgen.tpl": stringify(compiler.definitions()),
    "charts/db/Chart.yaml": "{ apiVersion: v2, name: db, version: 1.0.0 }",
    "charts/db/values.yaml": "{ ports: { admin: web }, labels: { app: theirs } }",
  };
  expect(helm.render(files)["templates/it.yaml"]).toEqual([
    { ports: { admin: "web", main: 5432 }, labels: { tier: "data", app: "ours" } },
  ]);
});
