import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { helms, oldestHelm, withFolder } from "@helmgen/test-kit";
import { beforeAll, describe, expect, it } from "vitest";
import { VALUES_SETS } from "./fixtures/create-values.js";
import { BIN } from "./project.js";

function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, "utf8")]));
}

const [ours, original] = withFolder({}, (cwd) => {
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(cwd, "node_modules"));
  for (const args of [
    ["init", "ours/web"],
    ["build", "ours/web/chart.ts"],
  ])
    execFileSync(process.execPath, [BIN, ...args], { cwd, stdio: "pipe" });
  helms().at(-1).run(["create", "web"], cwd);
  return [filesIn(join(cwd, "dist/web")), filesIn(join(cwd, "web"))];
});

/** Kubernetes reads a null field as an absent one. */
const withoutNulls = (data) => JSON.parse(JSON.stringify(data), (_, value) => value ?? undefined);

describe.each(helms())("Helm $version", (helm) => {
  /** The manifests for each set of values, all read in one run. */
  function renderAll(files) {
    const outputs = Object.values(VALUES_SETS).map((values) =>
      helm.template(files, { values }).split(/^---$/m).slice(1),
    );
    const data = withoutNulls(helm.read(outputs.flat()));
    return outputs.map(({ length }) => data.splice(0, length));
  }

  let [actual, expected] = [[], []];
  beforeAll(() => {
    [actual, expected] = [ours, original].map(renderAll);
  });

  it("has the same Chart.yaml and values.yaml", () => {
    const read = (files) => helm.read([files["Chart.yaml"], files["values.yaml"]]);
    expect(read(ours)).toEqual(read(original));
  });

  it.each(Object.keys(VALUES_SETS).map((name, index) => [name, index]))(
    "renders the same: %s",
    (_, index) => {
      expect(expected[index].map(({ kind }) => kind)).toContain("Deployment");
      expect(actual[index]).toEqual(expected[index]);
    },
  );

  it("passes the strict linter", () => {
    expect(withFolder(ours, (folder) => helm.run(["lint", "--strict", folder]))).toContain(
      "0 chart(s) failed",
    );
  });

  it("is right where the original is wrong", () => {
    const values = {
      podLabels: { "app.kubernetes.io/name": "other" },
      livenessProbe: { tcpSocket: { port: "http" } },
      ingress: { enabled: true, hosts: [{ host: "a.test", paths: [{ path: "/" }] }] },
    };
    const facts = (files) => {
      const resources = helm.read(helm.template(files, { values, release: "1.a" }).split(/^---$/m).slice(1));
      const find = (wanted) => resources.find(({ kind }) => kind === wanted);
      const { metadata, spec } = find("Deployment").spec.template;
      return {
        service: find("Service").metadata.name,
        label: metadata.labels["app.kubernetes.io/name"],
        handlers: Object.keys(spec.containers[0].livenessProbe),
        pathType: find("Ingress").spec.rules[0].http.paths[0].pathType,
      };
    };
    expect(facts(original)).toEqual({
      service: "1.a-web",
      label: "other",
      handlers: ["httpGet", "tcpSocket"],
    });
    expect(facts(ours)).toEqual({
      service: "svc-1-a-web",
      label: "web",
      handlers: ["tcpSocket"],
      pathType: "ImplementationSpecific",
    });
  });
});

it("renders the same on the oldest Helm as on the newest", () => {
  const values = {
    ingress: { enabled: true },
    httpRoute: { enabled: true },
    autoscaling: { enabled: true },
    podLabels: { a: "b" },
  };
  const [oldest, newest] = [oldestHelm(), helms().at(-1)].map((helm) => helm.render(ours, { values }));
  expect(Object.keys(oldest)).toHaveLength(7);
  expect(oldest).toEqual(newest);
});
