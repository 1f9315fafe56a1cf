import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { helms, thrown, withFolder, writeFiles } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { templateArguments } from "../src/helm/command.js";
import { ciValues } from "../src/subject/ci-values.js";
import { loadChart } from "../src/subject/load.js";

const chartYaml = (name, version = "1.0.0") => `apiVersion: v2\nname: ${name}\nversion: ${version}\n`;
const CHART = { "Chart.yaml": chartYaml("web") };

/** A .tgz of entries `[name, content, type]`, with whatever names they have. */
function archive(entries) {
  const blocks = entries.flatMap(([name, content = "", type = "0"]) => {
    const [header, body] = [Buffer.alloc(512), Buffer.from(content)];
    header.write(name);
    header.write(body.length.toString(8).padStart(11, "0"), 124);
    header.write(`        ${type}`, 148);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, "0")}\0`,
      148,
    );
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]), { level: 1 });
}

const packedDb = (version) =>
  archive([
    ["db/Chart.yaml", chartYaml("db", version)],
    ["db/templates/db.yaml", "name: {{ .Chart.Name }}\nversion: {{ .Chart.Version }}"],
    ["db/templates/kept.bak", "kept: true"],
  ]);

const OLD_CHART = {
  "web/Chart.yaml": "apiVersion: v1\nname: web\nversion: 1.0.0\nappVersion: 1.5\n",
  "web/requirements.yaml": `dependencies:
  - { name: db, version: 1.x.x, alias: old }
  - { name: db, version: ">=2.0.0, <3", alias: new }
  - { name: db, version: ^2, alias: spare, condition: spare.enabled }`,
  "web/values.yaml": "\uFEFFspare: { enabled: yes }\r\n",
  "web/.helmignore": "*.bak\nci/\n",
  "web/ci/a-values.yaml": "a: 1",
  "web/ci/notes.yaml": "b: 1",
  "web/templates/hidden.bak": "hidden: true",
  "web/templates/.swap": "hidden: true",
  "web/templates/files.yaml": 'files: {{ range $name, $_ := .Files.Glob "**.txt" }}{{ $name }} {{ end }}',
  "web/charts/db-1.0.0.tgz": packedDb("1.0.0"),
  "web/charts/db-2.0.0.tgz": packedDb("2.0.0"),
  "web/charts/_off/Chart.yaml": "{",
  "cache/Chart.yaml": chartYaml("cache"),
  "cache/templates/cache.yaml": "cache: true",
  "shared/a.txt": "a",
};

describe.each(helms())("Helm $version", (helm) => {
  test("the loaded files render as the folder does, and so do those of its archive", () =>
    withFolder(OLD_CHART, (root) => {
      symlinkSync("../../cache", join(root, "web/charts/linked"));
      symlinkSync("../shared", join(root, "web/shared"));
      const render = (chart) =>
        helm
          .run(["template", chart], root)
          .split(/^---\n/m)
          .sort();
      const chart = loadChart(join(root, "web"));
      expect(chart.subcharts.map(({ key, folder, chart }) => [key, folder, chart.metadata.version])).toEqual([
        ["cache", "charts/linked/", "1.0.0"],
        ["old", "charts/db/", "1.0.0"],
        ["new", "charts/db-2/", "2.0.0"],
        ["spare", "charts/db-2/", "2.0.0"],
      ]);
      expect(chart).toMatchObject({ values: { spare: { enabled: true } }, metadata: { appVersion: "1.5" } });
      expect(ciValues(join(root, "web"), chart)).toEqual({ "ci/a-values.yaml": { a: 1 } });
      writeFiles(join(root, "copy"), chart.files);
      expect(render("copy")).toEqual(render("web"));

      helm.run(["package", "web"], root);
      writeFiles(join(root, "unpacked"), loadChart(join(root, "web-1.0.0.tgz")).files);
      expect(render("unpacked")).toEqual(render("web-1.0.0.tgz"));
    }));

  test("the arguments for helm template give the values that a file would", () => {
    const values = {
      on: {
        deep: true,
        gone: null,
        word: "nginx",
        yes: "true",
        none: "Null",
        zero: "007",
        empty: "",
        map: {},
      },
      count: 3,
      "a.b,c=d[0]\\": 'it\'s, "$(x)"\n',
      labels: { "app.kubernetes.io/name": "x", "": 1 },
      list: [{ a: [1, null] }],
    };
    const files = {
      ...CHART,
      "values.yaml": "'on': { gone: 1, kept: 1 }",
      "given.json": JSON.stringify(values),
      "templates/all.yaml": "all: {{ toJson .Values }}\nkind: {{ kindOf .Values.count }} {{ .Release.Name }}",
    };
    withFolder(files, (folder) => {
      const args = templateArguments(".", { values, release: "shop" });
      expect(args).toContain("on.deep=true");
      expect(helm.run(["template", ...args], folder)).toBe(
        helm.run(["template", "shop", ".", "-f", "given.json"], folder),
      );
    });
  });
});

const refusal = (files, path = ".", prepare = () => {}) =>
  withFolder(files, (folder) => {
    prepare(folder);
    const { code, message } = thrown(() => loadChart(join(folder, path)));
    return `${code} ${message.replaceAll(`${folder}/`, "").replaceAll(folder, ".")}`;
  });

test.each([
  [{ "a.txt": "" }, /^INVALID_CHART .* has no Chart.yaml/],
  [{ "Chart.yaml": "name: web" }, /^INVALID_CHART Chart.yaml has no version/],
  [
    { ...CHART, "requirements.yaml": "dependencies: db" },
    /^INVALID_CHART .* requirements.yaml must be a list/,
  ],
  [{ ...CHART, "values.yaml": "a: 1\nb: [" }, /^INVALID_YAML values.yaml:2/],
  [
    { ...CHART, "values.yaml": Buffer.from("a: 1\nb: é", "latin1") },
    /values.yaml:2:4: these bytes are not UTF-8/,
  ],
  [{ ...CHART, "charts/README.md": "" }, /^INVALID_CHART charts\/README.md is no chart/],
  [{ ...CHART, "charts/db/values.yaml": "" }, /^INVALID_CHART there is no charts\/db\/Chart.yaml/],
  [{ ...CHART, "charts/db.tgz": "text" }, /^INVALID_ARCHIVE charts\/db.tgz/],
  [{ ...CHART, big: Buffer.alloc(5 * 2 ** 20 + 1) }, /^TOO_LARGE big has 5242881 bytes/],
  [
    { "Chart.yaml": `${chartYaml("web")}dependencies: [{ name: db }]` },
    /^MISSING_DEPENDENCY .* db, .* helm dependency update \.$/,
  ],
])("refuses a folder that Helm would: %#", (files, expected) => {
  expect(refusal(files)).toMatch(expected);
});

test.each([
  [".", /^INVALID_CHART link\/ is a link to a folder that holds it/],
  ["nowhere", /^READ_FAILED cannot read link \(it is a link that leads nowhere/],
])("refuses a link to %s", (target, expected) => {
  expect(refusal(CHART, ".", (folder) => symlinkSync(target, join(folder, "link")))).toMatch(expected);
});

test.each([
  [[["web/../../outside"]], /lies outside/],
  [[["web\\..\\outside"]], /lies outside/],
  [[["web//outside"]], /lies outside/],
  [[["web/c:/outside"]], /lies outside/],
  [[["Chart.yaml"]], /lies outside/],
  [[["web/link", "", "2"], ["web/link/file"]], /"link" is both a folder and a file or link/],
])("refuses an archive with %j", (entries, expected) => {
  const packed = archive([["web/Chart.yaml", CHART["Chart.yaml"]], ...entries]);
  expect(refusal({ "web.tgz": packed }, "web.tgz")).toMatch(expected);
});

test("refuses an archive that unpacks to too much, by itself or with its subcharts", () => {
  const fourMiB = archive([
    ["db/Chart.yaml", chartYaml("db")],
    ["db/zeros", Buffer.alloc(2 ** 22)],
  ]);
  // Gzip reads one stream after another, so this is 4 GiB.
  const endless = Buffer.concat(Array(1024).fill(fourMiB));
  expect(refusal({ "web.tgz": endless }, "web.tgz")).toMatch(/^TOO_LARGE web.tgz takes the chart past/);
  const subcharts = Array.from({ length: 26 }, (_, index) => [`web/charts/db-${index}.tgz`, fourMiB]);
  const nested = archive([["web/Chart.yaml", CHART["Chart.yaml"]], ...subcharts]);
  expect(refusal({ "web.tgz": nested }, "web.tgz")).toMatch(/^TOO_LARGE web.tgz\/charts\/db-24.tgz/);
});
