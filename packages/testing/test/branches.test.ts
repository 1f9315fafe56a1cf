import { defineChart } from "@helmgen/chart";
import { block, node, raw } from "@helmgen/core";
import {
  and,
  bind,
  capabilities,
  define,
  defineValues,
  each,
  eq,
  fail,
  fallback,
  fn,
  gt,
  isSet,
  lines,
  lookup,
  lt,
  merge,
  ne,
  not,
  or,
  release,
  required,
  str,
  when,
  withValue,
} from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { checkChart } from "../src/index.js";
import { chartOf, check, configMap, HELM, unreached } from "./support.js";

/** No label can hold this, so a fault proves that Helm rendered the branch. */
const BAD = "not valid!";
const labelled = (labels) => configMap({}, { labels });

describe.each(helms())("Helm $version", ({ path: helm }) => {
  test("solves conditions of every kind, and gives the smallest values for each", async () => {
    const values = defineValues({
      a: false,
      b: true,
      mode: z.enum(["x", "y", "z"]).default("x"),
      n: 1,
      host: "example.com",
      tls: z.object({ secret: z.string().optional() }).optional(),
      users: z.array(z.object({ name: z.string(), admin: z.boolean().optional() })).default([]),
    });
    const pick = define("pick", { level: 0 }, ({ level }) => when(eq(level, 42), BAD, "fine"));
    const labels = {
      logic: when(and(values.a, not(or(values.b, eq(values.mode, "x"))), ne(values.mode, "y")), BAD),
      range: when(gt(values.n, 10), when(lt(values.n, 12), BAD)),
      argument: pick({ level: values.n }),
      suffix: when(fn.hasSuffix(values.host, ".local"), BAD),
      optional: withValue(values.tls, (tls) => when(not(isSet(tls.secret)), BAD)),
      text: str`x${each(values.users, (user) => when(user.admin, BAD))}`,
      api: when(and(capabilities.apiVersions.has("example.com/v1"), release.isUpgrade), BAD),
    };
    const { faults, ...report } = await check(values, labelled(labels), { helm });

    expect(Object.fromEntries(faults.map(({ site, scenario }) => [site.path.at(-1), scenario]))).toEqual({
      logic: { values: { a: true, b: false, mode: "z" } },
      range: { values: { n: 11 } },
      argument: { values: { n: 42 } },
      suffix: { values: { host: ".local" } },
      optional: { values: { tls: {} } },
      text: { values: { users: [{ name: expect.any(String), admin: true }] } },
      api: { apiVersions: ["example.com/v1"], isUpgrade: true },
    });
    expect(unreached(report)).toEqual([]);
  });

  test("takes the author's fail and required for no fault, and reaches what lies beyond them", async () => {
    const values = defineValues({
      token: z.string(),
      password: z.string().optional(),
      tls: false,
      host: "",
      ports: z.array(z.object({ port: z.int().optional() })).default([]),
    });
    const report = await check(
      values,
      [
        when(and(values.tls, not(values.host)), fail(str`tls needs a host in ${release.name}`)),
        configMap({
          password: required(values.password, "set a password"),
          token: values.token,
          url: when(values.tls, str`https://${values.host}`),
          ports: lines(each(values.ports, ({ port }) => required(port, "each needs a port"))),
        }),
      ],
      { helm },
    );
    expect(report.faults).toEqual([]);
    expect(report.warnings).toEqual([]);
    expect(unreached(report)).toEqual([]);
    expect(report.branches).toHaveLength(6);
  });
});

test("steers through merges, bindings, written lists, counts, versions and regular expressions", async () => {
  const values = defineValues({
    own: {},
    x: false,
    y: false,
    count: 1,
    tags: ["a"],
    version: "1.0.0",
    name: "",
  });
  const report = await check(
    values,
    configMap({
      merged: when(fn.hasKey(merge(values.own, { a: 1 }), "b"), "yes"),
      bound: bind("name", fallback(values.name, release.name), (name) =>
        when(fn.regexMatch(name, /^db-\d+$/), "yes"),
      ),
      written: lines(each([false, false, values.x], (on) => when(on, "yes"))),
      filtered: lines(each([when(values.y, "a"), ...values.tags], (tag) => when(eq(tag, "b"), "yes"))),
      count: lines(each(values.count, (index) => index)),
      long: when(gt(fn.len(values.tags), 3), "yes"),
      version: when(fn.semverCompare(values.version, ">=2.5.0"), "yes"),
      kube: when(fn.semverCompare(capabilities.kubeVersion.version, "<1.25-0"), "yes"),
    }),
  );
  expect(report.faults).toEqual([]);
  expect(unreached(report)).toEqual([
    "impossible: concat(list(false), list(false), list(values.x)) has no items",
  ]);
});

test("never counts what it cannot steer, though it looks behind it", async () => {
  const values = defineValues({ byHand: false, inner: false, mode: z.enum(["a", "b"]).default("a") });
  const report = await check(
    values,
    labelled({
      found: when(lookup("v1", "Secret", "default", "db"), "yes", when(values.inner, BAD)),
      byHand: node(BAD, block("if .Values.byHand")),
      inline: raw("{{ if .Values.inner }}a{{ else }}b{{ end }}"),
      never: when(and(eq(values.mode, "a"), eq(values.mode, "b")), BAD),
    }),
  );
  expect(report.faults.map(({ scenario }) => scenario.values)).toEqual([{ inner: true }, { byHand: true }]);
  expect(unreached(report)).toEqual([
    "unsteerable: lookup() is true",
    "unsteerable: lookup() is false",
    "unsteerable: values.inner is true",
    "unsteerable: values.inner is false",
    'impossible: and(eq(values.mode, "a"), eq(values.mode, "b")) is true',
  ]);
});

test("counts a branch only if Helm rendered it, and gets past a fault to the others", async () => {
  const values = defineValues({ crash: false, other: false });
  const report = await check(
    values,
    labelled({ crash: when(values.crash, raw("{{ div 1 0 }}")), other: when(values.other, BAD) }),
  );
  expect(report.faults).toMatchObject([
    {
      code: "HELM_FAILED",
      args: ["--set-json", "crash=true"],
      site: { path: ["metadata", "labels", "crash"], origin: undefined },
    },
    {
      code: "INVALID_LABEL",
      args: ["--set-json", "other=true"],
      site: { generated: { text: `other: ${BAD}` } },
    },
  ]);
  expect(unreached(report)).toEqual(["missed: values.crash is true"]);
});

test("takes 60 independent switches in two renders", async () => {
  const names = Array.from({ length: 60 }, (_, index) => `on${index}`);
  const values = defineValues(Object.fromEntries(names.map((name) => [name, false])));
  const report = await check(
    values,
    configMap(Object.fromEntries(names.map((name) => [name, when(values[name], "yes")]))),
  );
  expect([report.renders, report.branches.length, unreached(report)]).toEqual([2, 120, []]);
});

test("explores a subchart under its alias and its condition", async () => {
  const own = defineValues({ debug: false });
  const db = chartOf(own, { "it.yaml": labelled({ debug: when(own.debug, BAD) }) }, { name: "db" });
  const values = defineValues({ withCache: false });
  const chart = chartOf(
    values,
    {},
    { dependencies: [{ chart: db, alias: "cache", condition: "withCache" }] },
  );
  const report = await checkChart(chart, { helm: HELM.path });
  expect(report.faults).toMatchObject([
    {
      site: { template: "charts/db/templates/it.yaml", path: ["metadata", "labels", "debug"] },
      scenario: { values: { withCache: true, cache: { debug: true } } },
    },
  ]);
  expect([report.branches.length, unreached(report), report.warnings]).toEqual([2, [], []]);
});

test("tells two versions of a subchart apart, in their branches and in the line of a fault", async () => {
  const version = (parent, key, label) => {
    const values = defineValues({ [key]: false });
    const text = define(
      "text",
      bind("on", values[key], (on) => when(on, "on", "off")),
    );
    const labels = { a: text(), b: when(eq(text(), "on"), "x"), c: text(), d: label, e: "fine" };
    const db = defineChart({
      name: "db",
      version: "1.0.0",
      values,
      templates: { "a.yaml": configMap({}, { name: parent, labels }) },
    });
    return { chart: defineChart({ name: parent, version: "1.0.0", dependencies: [{ chart: db }] }) };
  };
  const dependencies = [version("first", "old", "fine"), version("second-with-a-long-name", "new", BAD)];
  const report = await checkChart(defineChart({ name: "top", version: "1.0.0", dependencies }), {
    helm: HELM.path,
  });
  expect(report.faults).toMatchObject([
    { code: "INVALID_LABEL", site: { generated: { text: `d: ${BAD}` } } },
  ]);
  expect(unreached(report)).toEqual([]);
});
