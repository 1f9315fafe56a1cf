import {
  context,
  define,
  defineValues,
  external,
  override,
  pipeline,
  release,
  str,
  when,
} from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { defineChart } from "../src/index.js";

const values = defineValues({ tier: z.string().optional(), named: false, team: "data" });
const replaceable = (name, ...rest) => define(name, ...rest, { overridable: true });
const own = {
  tier: replaceable("tier", values.tier)(),
  cpu: replaceable("cpu", 1)(),
  port: replaceable("port", when(values.named, "http", 80))(),
  url: replaceable("url", { host: "" }, ({ host }) => str`http://${host}`)({ host: "db" }),
  owner: replaceable("owner", "nobody")(),
};
const db = defineChart({ name: "db", version: "1.0.0", values, templates: { "it.yaml": own } });

function parent(overrides, options = { dependencies: [{ chart: db, alias: "orders" }] }) {
  const warnings = [];
  const templates = Object.fromEntries(
    Object.entries(overrides).map(([name, body]) => [`_${name}.tpl`, override(name, body)]),
  );
  const files = defineChart({ name: "shop", version: "1.0.0", templates, ...options }).files({
    onWarning: ({ code }) => warnings.push(code),
  });
  return { files: Object.fromEntries(files), warnings };
}

describe.each(helms())("Helm $version", (helm) => {
  it("finds a template whose name has no prefix", () => {
    const cpu = define("common.cpu", 1, { overridable: true, prefix: false })();
    const chart = defineChart({ name: "db", version: "1.0.0", templates: { "it.yaml": { cpu } } });
    const { files, warnings } = parent({ "common.cpu": 0.5 }, { dependencies: [{ chart }] });
    expect(warnings).toEqual([]);
    expect(Object.values(helm.render(files)).flat()).toEqual([{ cpu: 0.5 }]);
  });

  it("reads an override as what it gives", () => {
    const { files, warnings } = parent({
      "db.tier": "a: b",
      "db.cpu": 0.5,
      "db.port": "8080",
      "db.url": str`http://${release.name}`,
      "db.owner": define("team", values.team)(),
    });
    expect(warnings).toEqual([]);
    expect(Object.values(helm.render(files))).toEqual([
      [{ tier: "a: b", cpu: 0.5, port: "8080", url: "http://release", owner: "data" }],
    ]);
    expect(Object.values(helm.render(parent({}).files))).toEqual([
      [{ cpu: 1, port: 80, url: "http://db", owner: "nobody" }],
    ]);
  });

  it("gives Helm's context to hand-written code in an override of a template with parameters", () => {
    const { files } = parent({ "db.url": pipeline("string")`printf "%s-%s" $.Release.Name .Values.team` });
    expect(Object.values(helm.render(files))).toMatchObject([[{ url: "release-data" }]]);
  });

  it("serves callers of a library that it did not compile", () => {
    const definitions = [
      define("phase", when(release.isInstall, "123")),
      define("url", { host: "h", port: 80 }, ({ host, port }) => str`${release.name}.${host}:${port}`),
    ];
    const library = defineChart({ name: "lib", version: "1.0.0", type: "library", definitions });
    const tree = {
      phase: external("lib.phase", "string")(),
      url: external("lib.url", "string")({ root: context, host: "a" }),
      half: external("lib.url", "string")({ root: context, port: 0.5 }),
    };
    const { files } = parent({}, { dependencies: [{ chart: library }], templates: { "it.yaml": tree } });
    expect(helm.render(files)["templates/it.yaml"]).toEqual([
      { phase: "123", url: "release.a:80", half: "release.h:0.5" },
    ]);
  });
});

it("warns of an override that cannot work", () => {
  expect(parent({ "orders.owner": "x" }).warnings).toEqual(["OVERRIDES_NOTHING"]);
  expect(parent({ "db.cpu": "many", "db.owner": values.tier }).warnings).toEqual([
    "OVERRIDE_MISFIT",
    "OVERRIDE_MISFIT",
  ]);
  const fetched = { name: "cache", version: "1.0.0", repository: "file://../cache" };
  expect(parent({ "cache.name": "x" }, { dependencies: [{ chart: db }, fetched] }).warnings).toEqual([]);
});
