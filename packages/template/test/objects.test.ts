import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import {
  capabilities,
  chart,
  checksum,
  defineValues,
  each,
  fallback,
  files,
  lookup,
  release,
  template,
  tpl,
} from "../src/index.js";
import { chartFiles, render } from "./support/chart.js";

const values = defineValues({ text: "", data: {}, list: [], level: "info" });

const CHART = `apiVersion: v2
name: chart
version: 1.2.3
appVersion: "1.10"
description: A chart
type: application
home: https://example.org
icon: https://example.org/i.png
kubeVersion: ">=1.20-0"
keywords: [a]
annotations: {category: web}
maintainers: [{name: The team, url: "https://example.org"}]
`;

describe.each(helms())("Helm $version", (helm) => {
  // Each tree is rendered from inside a loop, where the dot is not the root.
  const renderWith = (extra, tree, options) =>
    helm.render({ ...chartFiles(values, { it: { in: each(1, () => tree) } }), ...extra }, options)[
      "templates/it.yaml"
    ][0].in[0];

  it("reads the release, the chart and the template", () => {
    expect(
      renderWith(
        { "Chart.yaml": CHART },
        { release, chart, template },
        { release: "123", args: ["--namespace", "no"] },
      ),
    ).toEqual({
      release: {
        name: "123",
        namespace: "no",
        service: "Helm",
        revision: 1,
        isInstall: true,
        isUpgrade: false,
      },
      chart: {
        ...{
          name: "chart",
          version: "1.2.3",
          appVersion: "1.10",
          description: "A chart",
          type: "application",
        },
        ...{
          home: "https://example.org",
          icon: "https://example.org/i.png",
          kubeVersion: ">=1.20-0",
          deprecated: false,
        },
        ...{ keywords: ["a"], sources: [], annotations: { category: "web" } },
        maintainers: [{ name: "The team", email: "", url: "https://example.org" }],
      },
      template: { name: "chart/templates/it.yaml", basePath: "chart/templates" },
    });
    expect(renderWith({}, chart)).toMatchObject({
      appVersion: "",
      keywords: [],
      annotations: {},
      maintainers: [],
    });
  });

  it("reads the capabilities", () => {
    const tree = { ...capabilities, apiVersions: ["x.io/v1", "y.io/v1"].map(capabilities.apiVersions.has) };
    expect(renderWith({}, tree, { args: ["--kube-version", "1.29.3", "--api-versions", "x.io/v1"] })).toEqual(
      {
        kubeVersion: { version: "v1.29.3", major: "1", minor: "29" },
        apiVersions: [true, false],
        helmVersion: helm.run(["version", "--template", "{{ .Version }}"]),
      },
    );
  });

  it("reads files", () => {
    const read = (folder) => ({
      text: files.get(`${folder}/a.txt`),
      lines: files.lines(`${folder}/a.txt`),
      paths: files.glob(`${folder}/*`),
      config: files.asConfig(`${folder}/*`),
      secrets: files.asSecrets(`${folder}/*`),
      last: files.asConfig(`${folder}/*`)["b.txt"],
    });
    expect(
      renderWith({ "conf/a.txt": " 1\n2\n", "conf/b.txt": "x\ny\n" }, [read("conf"), read("none")]),
    ).toEqual([
      {
        ...{ text: " 1\n2\n", lines: [" 1", "2"], paths: ["conf/a.txt", "conf/b.txt"], last: "x\ny\n" },
        config: { "a.txt": " 1\n2\n", "b.txt": "x\ny\n" },
        secrets: { "a.txt": btoa(" 1\n2\n"), "b.txt": btoa("x\ny\n") },
      },
      { text: "", lines: [], paths: [], config: {}, secrets: {} },
    ]);
  });

  it("renders actions in a string, and in each string of a structure", () => {
    const long = `${"word ".repeat(15)}{{ printf "%s and %s" .Release.Name "it's" }}`;
    const overrides = {
      text: "{{ .Release.Name }}: x",
      data: { "{{ .Values.level }}": [long, 10_000_000, false, {}] },
      list: null,
    };
    expect(
      renderWith({}, [tpl(values.text), tpl(values.data), tpl(values.list)], { values: overrides }),
    ).toEqual(["release: x", { info: [`${"word ".repeat(15)}release and it's`, 10_000_000, false, {}] }, []]);
  });

  it("finds nothing in the cluster under helm template", () => {
    expect(
      render(helm, values, {
        a: fallback(lookup("v1", "Secret", release.namespace, "db").data.password, "new"),
      }),
    ).toEqual({ a: "new" });
  });

  it("changes a checksum with the other template, and with nothing else", () => {
    const sum = (overrides) =>
      renderWith({ "templates/config.yaml": "level: {{ .Values.level }}" }, checksum("config.yaml"), {
        values: overrides,
      });
    expect(sum({})).toMatch(/^[\da-f]{64}$/);
    expect(sum({ text: "other" })).toBe(sum({}));
    expect(sum({ level: "debug" })).not.toBe(sum({}));
  });
});
