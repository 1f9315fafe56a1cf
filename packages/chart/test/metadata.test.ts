import { spawnSync } from "node:child_process";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { defineChart, hook } from "../src/index.js";
import { scratch } from "./folders.js";

const define = (fields) => defineChart({ name: "web", version: "1.0.0", ...fields });
const versions = (...all) => all.map((version) => ({ version }));
const maintainers = (key, ...all) => all.map((value) => ({ maintainers: [{ name: "Team", [key]: value }] }));

const RIGHT = [
  ...versions("0.0.0", "1.2.3-rc.1+build.007", "1.0.0-0a"),
  ...["my-app", "App_2", "a.b"].map((name) => ({ name })),
  ...maintainers("email", "a.b+c@mail.example.org", "é@example.org"),
  ...maintainers("url", "https://example.org/a?b#c", "example.org", "http://localhost:8080"),
  { sources: ["https://example.org/a b", "git+ssh://git@example.org/a.git"] },
  { icon: "data:image/png;base64,AA==" },
  { appVersion: "1.10", description: "no: {{ x }} # y", home: "anything" },
];

const WRONG = [
  ...versions("", "1.2.3-01", "1.2.3+", "0.0.0-0", "latest", 1),
  ...["", "a/b"].map((name) => ({ name })),
  ...maintainers("email", "team", "a@b", "a..b@example.org"),
  ...maintainers("url", "not a url", "https://", "-a.org"),
  ...maintainers("name", ""),
  { maintainers: [null] },
  { sources: ["example.org/web"] },
  { sources: ["https://example.org/%zz"] },
  { icon: "icon.png" },
  { appVersion: 1.1 },
  { type: "app" },
  { dependencies: [{ name: "db", version: "1.0.0", alias: "a.b" }] },
];

/** Helm 3's `lint --strict` lets these pass. */
const WRONG_SINCE_HELM_4 = [...versions("1", "1.2", "v1.2.3", "01.2.3"), { descripton: "misspelt" }];

/** For each Chart.yaml, whether `helm lint --strict` passes it. */
function linted(helm, texts) {
  const files = texts.flatMap((text, index) => [
    [`${index}/Chart.yaml`, text],
    [`${index}/templates/_.tpl`, ""],
  ]);
  const cwd = scratch(new Map(files));
  const { stdout } = spawnSync(helm.path, ["lint", "--strict", ...texts.keys()], { cwd, encoding: "utf8" });
  const reports = stdout.split("==> Linting ").slice(1);
  if (reports.length === texts.length) return reports.map((report) => !/ERROR|WARNING|^Error/m.test(report));
  // One of them made Helm panic before it reported on any.
  const half = texts.length >> 1;
  return half === 0 ? [false] : [...linted(helm, texts.slice(0, half)), ...linted(helm, texts.slice(half))];
}

describe("Chart.yaml", () => {
  it.each(helms())("takes what Helm $version takes", (helm) => {
    const passed = linted(
      helm,
      RIGHT.map((fields) => define(fields).files().get("Chart.yaml")),
    );
    expect(RIGHT.filter((_, index) => !passed[index])).toEqual([]);
  });

  it.each(helms())("refuses what Helm $version refuses, and names the field", (helm) => {
    const wrong = helm.version.startsWith("3.") ? WRONG : [...WRONG, ...WRONG_SINCE_HELM_4];
    const base = { apiVersion: "v2", name: "web", version: "1.0.0" };
    const passed = linted(
      helm,
      wrong.map((fields) => JSON.stringify({ ...base, ...fields })),
    );
    expect(wrong.filter((_, index) => passed[index])).toEqual([]);
    for (const fields of [...WRONG, ...WRONG_SINCE_HELM_4]) {
      const { code, path } = thrown(() => define(fields));
      expect([code, path[0]]).toEqual(["INVALID_CHART", Object.keys(fields)[0]]);
    }
  });
});

describe.each(helms())("Helm $version", (helm) => {
  const compare = (ranges) =>
    helm.template({
      "templates/a.yaml": ranges.map((range) => `# {{ semverCompare "${range}" "1.0.0" }}`).join("\n"),
    });

  it("agrees on version ranges", () => {
    const right = ["*", "1.x", "~1.2", "^v1", ">= 1.29.0-0", ">=1, <2 != 1.5", "1.1 - 2.3.4 || =>3", "~>1.2"];
    for (const kubeVersion of right) define({ kubeVersion });
    expect(compare(right).match(/true|false/g)).toHaveLength(right.length);
    for (const kubeVersion of ["latest", ">=", "1.2.3.4", "1 ||", "==1"]) {
      expect(() => compare([kubeVersion])).toThrow(/constraint/);
      expect(() => define({ kubeVersion })).toThrow("kubeVersion: expected a version range");
    }
  });

  it("agrees on lines of .helmignore", () => {
    helm.template(define({ helmignore: ["# ** [", "*.bak", "/ci/", "[a-c]?.txt", "\\[x"] }).files());
    for (const line of ["**/a", "[", "a\\"]) {
      expect(() => helm.template({ ".helmignore": line })).toThrow(/syntax/);
      expect(() => define({ helmignore: [line] })).toThrow("helmignore[0]: expected");
    }
  });
});

const db = define({ name: "db" });

it.each([
  [{ name: "_web" }, "name: expected a name"],
  [{ name: ".." }, "name: expected a name"],
  [{ templates: { "../a.yaml": {} } }, 'leaves its folder through ".."'],
  [{ templates: { deployment: {} } }, "ends in .yaml"],
  [{ templates: { "_helmgen.tpl": {} } }, "is not _helmgen.tpl"],
  [{ templates: { "a.yaml": "kind: Pod" } }, "raw()"],
  [{ files: { "/etc/a": "" } }, "is absolute"],
  [{ files: { a: {} } }, "files.a: expected text or a Uint8Array"],
  [{ type: "library", templates: { "a.yaml": {} } }, "Helm renders nothing of a library"],
  [{ dependencies: [db] }, "write { chart: … }"],
  [{ dependencies: [{ chart: db }, { chart: db }] }, "give one an alias"],
  [{ dependencies: [{ chart: db }, { name: "db", version: "1", alias: "b" }] }, "two different charts"],
  [{ dependencies: [{ name: "db" }] }, "dependencies[0].version: expected"],
  [{ plugins: [() => ({ name: "p" })] }, "plugins[0]: expected a plugin"],
  [{ encoder: { template: false } }, "encoder.template: no such option"],
])("refuses %j", (fields, message) => {
  expect(() => define(fields)).toThrow(message);
});

it("refuses a hook that Helm would drop in silence", () => {
  expect(() => hook("preinstall")).toThrow("one of pre-install");
  expect(() => hook([])).toThrow("an empty array");
  expect(() => hook("test", { weight: 1.5 })).toThrow("a whole number");
  expect(() => hook("test", { deletePolicy: "never" })).toThrow("one of before-hook-creation");
});
