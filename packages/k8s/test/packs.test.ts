import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineValues, leaf } from "@helmgen/template";
import { defaultOf } from "@helmgen/template/compiler";
import { expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { chartFiles, fault } from "./support.js";

const defaults = (declaration) => defaultOf(defineValues({ it: declaration }).it);

const company = k8s.extend({
  name: "company",
  defaults: {
    replicas: 2,
    resources: { limits: { cpu: 1, memory: "1Gi" } },
    livenessProbe: { httpGet: { port: 80 }, periodSeconds: 5 },
    tier: "gold",
  },
  values: { tier: (tier = "none") => leaf({ type: "string", default: tier }) },
  presets: { greet: () => "company" },
});
const team = company.extend({
  name: "team",
  defaults: { resources: { limits: { cpu: 2 } } },
  values: { replicas: (count = 7) => count },
  presets: { greet: () => "team" },
});

it("lays a chart's defaults over its pack's, and those over the base's", () => {
  expect(defaults(team.values.resources({ requests: { cpu: 1 } }))).toEqual({
    limits: { cpu: 2, memory: "1Gi" },
    requests: { cpu: 1 },
  });
  expect([defaults(team.values.tier()), defaults(company.values.replicas(0))]).toEqual(["gold", 0]);
});

it("lets a chart's handler replace the pack's", () => {
  expect(defaults(team.values.livenessProbe({ grpc: { port: 1 } }))).toEqual({
    grpc: { port: 1 },
    periodSeconds: 5,
  });
});

it("replaces presets and declarations, and leaves the base as it was", () => {
  expect([company.greet(), team.greet(), k8s.greet, team.values.replicas()]).toEqual([
    "company",
    "team",
    undefined,
    7,
  ]);
  expect([k8s, company].map((pack) => defaults(pack.values.replicas()))).toEqual([1, 2]);
});

it.each([
  [{}, /needs a name/],
  [{ name: "a", default: {} }, /a.default: a pack has/],
  [{ name: "a", defaults: { imgae: {} } }, /a.defaults.imgae: no such/],
  [{ name: "a", presets: { values: () => 1 } }, /a.presets.values/],
  [{ name: "a", policies: { rule: true } }, /a.policies.rule: this must be a function/],
])("refuses the extension %j", (extension, message) => {
  expect(() => k8s.extend(extension)).toThrow(fault("INVALID_PACK", message));
});

it("exports one value, and loads no Kubernetes models", () => {
  const source = readFileSync(new URL("../dist/index.js", import.meta.url), "utf8");
  const imported = new Set([...source.matchAll(/ from "(.*)";$/gm)].map(([, name]) => name));
  expect([...imported].sort()).toEqual([
    "@helmgen/core",
    "@helmgen/core/internal",
    "@helmgen/template",
    "@helmgen/template/compiler",
    "@helmgen/template/internal",
  ]);
  expect(Object.keys(createRequire(import.meta.url)("../dist/index.cjs"))).toEqual(["k8s"]);
});

it("works from the CommonJS build in an ESM chart", () => {
  const build = (pack) => {
    const values = defineValues({ probe: pack.values.readinessProbe({ tcpSocket: { port: 80 } }) });
    return chartFiles(values, { it: { probe: pack.probe(values.probe), metadata: pack.app().metadata() } });
  };
  expect(build(createRequire(import.meta.url)("../dist/index.cjs").k8s)).toEqual(build(k8s));
});
