import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { checksum, define, defineValues, external, files, fn, lines, release, str } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { writeChart } from "../src/fs.js";
import { defineChart, hook, keep } from "../src/index.js";
import { contents, scratch } from "./folders.js";

const resource = (kind, name, rest = {}, annotations = undefined) => ({
  apiVersion: "v1",
  kind,
  metadata: { name, annotations },
  ...rest,
});

const common = defineChart({
  name: "common",
  version: "1.0.0",
  type: "library",
  definitions: [define("owner", str`team-${release.name}`)],
});

const dbValues = defineValues({
  size: 1,
  global: { region: "none" },
  service: { port: 5432 },
  exports: { shared: { dbUser: "admin" } },
});
const db = defineChart({
  name: "db",
  version: "2.0.0",
  values: dbValues,
  templates: {
    "db.yaml": resource("ConfigMap", "db", { data: { size: dbValues.size, region: dbValues.global.region } }),
  },
});

const values = defineValues({
  greeting: z.string().default("hello").describe("What to say."),
  global: { region: "eu" },
  main: { enabled: true, size: 3 },
  link: z.object({ port: z.int() }).optional(),
  dbUser: z.string().optional(),
});
const name = define("name", str`${release.name}-shop`);

const METADATA = {
  name: "shop",
  version: "1.2.3",
  appVersion: "1.10",
  description: "A shop: it sells {{ things }}",
  type: "application",
  kubeVersion: ">=1.20.0-0",
  keywords: ["shop", "no"],
  home: "https://example.org",
  sources: ["https://example.org/source"],
  maintainers: [{ name: "Shop team", email: "shop@example.org", url: "https://example.org/team" }],
  icon: "https://example.org/icon.svg",
  deprecated: true,
  annotations: { category: "Commerce" },
};

const CRD = {
  apiVersion: "apiextensions.k8s.io/v1",
  kind: "CustomResourceDefinition",
  metadata: { name: "carts.example.org", annotations: { note: "{{ .Values.untouched }}" } },
};

const shop = defineChart({
  ...METADATA,
  values,
  templates: {
    "config.yaml": resource("ConfigMap", name(), {
      data: {
        greeting: values.greeting,
        owner: external("common.owner", "string")(),
        port: values.link.port,
        user: values.dbUser,
        motd: files.get("files/motd.txt"),
        logo: fn.b64enc(files.get("files/logo.bin")),
        ignored: files.get("files/draft.bak"),
      },
    }),
    "storage.yaml": [
      resource("PersistentVolumeClaim", "data", {}, keep()),
      resource("Secret", "sum", { stringData: { sum: checksum("config.yaml") } }),
    ],
    "migrate.yaml": resource(
      "Pod",
      "migrate",
      {},
      hook(["pre-install", "pre-upgrade"], { weight: -5, deletePolicy: ["hook-succeeded", "hook-failed"] }),
    ),
    "tests/ping.yaml": resource("Pod", "ping", {}, hook("test")),
  },
  notes: lines(str`${name()} says ${values.greeting}.`),
  crds: { "carts.yaml": CRD },
  files: {
    "files/motd.txt": "{{ hi }}\n",
    "files/logo.bin": new Uint8Array([0, 255, 128]),
    "files/draft.bak": "x",
  },
  helmignore: ["*.bak"],
  dependencies: [
    { chart: common },
    {
      chart: db,
      alias: "main",
      condition: "global.db, main.enabled",
      importValues: ["shared", { child: "service", parent: "link" }],
    },
    { chart: db, alias: "spare", tags: ["extras"] },
  ],
});

const parent = defineChart({
  name: "parent",
  version: "1.0.0",
  dependencies: [{ chart: shop, condition: "shop.enabled" }],
});

describe.each(helms())("Helm $version", (helm) => {
  it.each([shop, parent, common])("lints and packages $name, without the record", (chart) => {
    const folder = scratch();
    writeChart(chart.files(), join(folder, "chart"));
    helm.run(["lint", "--strict", "--with-subcharts", "chart"], folder);
    helm.run(["package", "chart"], folder);
    const archive = join(folder, `${chart.name}-${chart.options.version}.tgz`);
    const packed = spawnSync("tar", ["-tzf", archive], { encoding: "utf8" }).stdout.trim().split("\n");
    const expected = [...chart.files().keys()]
      .filter((path) => path !== ".gitattributes")
      .filter((path) => chart !== shop || !path.endsWith(".bak"));
    expect(packed.sort()).toEqual(expected.map((path) => `${chart.name}/${path}`).sort());
  });

  it("renders every part", () => {
    const output = helm.render(shop.files(), { args: ["--include-crds"] });
    expect(output["templates/config.yaml"]).toEqual([
      resource("ConfigMap", "release-shop", {
        data: {
          greeting: "hello",
          owner: "team-release",
          port: 5432,
          user: "admin",
          motd: "{{ hi }}\n",
          logo: "AP+A",
          ignored: "",
        },
      }),
    ]);
    const annotations = (path) =>
      output[`templates/${path}`].flatMap(({ metadata }) => metadata.annotations ?? []);
    expect(annotations("storage.yaml")).toEqual([{ "helm.sh/resource-policy": "keep" }]);
    expect(annotations("migrate.yaml")).toEqual([
      {
        "helm.sh/hook": "pre-install,pre-upgrade",
        "helm.sh/hook-weight": "-5",
        "helm.sh/hook-delete-policy": "hook-succeeded,hook-failed",
      },
    ]);
    expect(output["crds/carts.yaml"]).toEqual([CRD]);
    expect(output["charts/main/templates/db.yaml"][0].data).toEqual({ size: 3, region: "eu" });
    expect(output["charts/spare/templates/db.yaml"][0].data).toEqual({ size: 1, region: "eu" });
    expect(output).toHaveProperty(["templates/tests/ping.yaml"]);
  });

  it("reads Chart.yaml and NOTES.txt as they were given", () => {
    const probe = 'notes: {{ include "shop/templates/NOTES.txt" . | quote }}';
    const output = helm.render(new Map([...shop.files(), ["templates/probe.yaml", probe]]));
    expect(output["templates/probe.yaml"]).toEqual([{ notes: "release-shop says hello.\n" }]);
    expect(helm.read([shop.files().get("Chart.yaml")])).toMatchObject([{ apiVersion: "v2", ...METADATA }]);
  });

  it("follows conditions and tags, and knows tests and hooks", () => {
    const values = { main: { enabled: false }, tags: { extras: false } };
    const sources = (options) => Object.keys(helm.render(shop.files(), options)).sort();
    const always = ["templates/config.yaml", "templates/storage.yaml"];
    expect(sources({ values, args: ["--no-hooks"] })).toEqual(always);
    expect(sources({ values: { ...values, global: { db: true } }, args: ["--skip-tests"] })).toEqual(
      [...always, "templates/migrate.yaml", "charts/main/templates/db.yaml"].sort(),
    );
  });

  it("lets a parent turn the chart on and off, and pass it values", () => {
    const on = { global: { region: "us" }, shop: { enabled: true, greeting: "hi" } };
    const output = helm.render(parent.files(), { values: on });
    expect(output["charts/shop/templates/config.yaml"][0].data.greeting).toBe("hi");
    expect(output["charts/shop/charts/main/templates/db.yaml"][0].data).toEqual({ size: 3, region: "us" });
    expect(helm.render(parent.files(), { values: { shop: { enabled: false } } })).toEqual({});
  });

  it("takes a published dependency, and still catches a typo", () => {
    const chart = defineChart({
      name: "web",
      version: "1.0.0",
      values: defineValues({ db: { size: 7 } }),
      dependencies: [{ name: "db", version: "^2.0.0", repository: "file://../db", condition: "db.enabled" }],
    });
    const folder = scratch();
    writeChart(db.files(), join(folder, "db"));
    writeChart(chart.files(), join(folder, "web"));
    helm.run(["dependency", "update", "web", "--skip-refresh"], folder);
    // What Helm put there is not the build's, and outlasts the next one.
    const next = defineChart({ ...chart.options, version: "1.0.1" });
    expect(writeChart(next.files(), join(folder, "web")).map(({ path }) => path)).toEqual(["Chart.yaml"]);
    expect(Object.keys(contents(join(folder, "web")))).toEqual(
      expect.arrayContaining(["Chart.lock", "charts/db-2.0.0.tgz"]),
    );
    expect(helm.run(["template", "web"], folder)).toContain("size: 7");
    expect(() => helm.run(["template", "web", "--set", "typo=1"], folder)).toThrow("typo");
  });
});
