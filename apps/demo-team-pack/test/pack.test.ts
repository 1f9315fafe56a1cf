import { join } from "node:path";
import { defineChart } from "@helmgen/chart";
import { k8s } from "@helmgen/k8s";
import { defineValues, when } from "@helmgen/template";
import { helms, typecheck } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { acme } from "../src/index.js";

const values = defineValues({
  debug: false,
  image: acme.values.image({ repository: "web" }),
  resources: acme.values.resources({ limits: { memory: "1Gi" } }),
  stockResources: k8s.values.resources({ limits: { cpu: 1, memory: "1Gi" } }),
  podLabels: acme.values.podLabels(),
});
const owned = acme.app({}, { owner: "search" });
const web = { name: "web", ...acme.image(values.image), resources: values.resources };

function files(containers, app = owned) {
  const template = { metadata: { labels: app.podLabels(values.podLabels) }, spec: { containers } };
  return defineChart({
    name: "web",
    version: "1.0.0",
    appVersion: "2",
    values,
    plugins: [acme.policies],
    templates: {
      "job.yaml": acme.resource("Job")({ metadata: app.metadata(), spec: { template } }),
      "test.yaml": acme.testPod(app, 80),
    },
  }).files();
}

describe.each(helms())("Helm $version", (helm) => {
  it("renders the pack's defaults, and an owner that the installer cannot displace", () => {
    const rendered = helm.render(files([web]), { values: { podLabels: { "example.com/owner": "nobody" } } });
    const [{ spec }] = rendered["templates/job.yaml"];
    expect(spec.template.metadata.labels["example.com/owner"]).toBe("search");
    expect(spec.template.spec.containers[0]).toMatchObject({
      image: "registry.example.com/web:2",
      resources: { limits: { cpu: "1", memory: "1Gi" } },
    });
  });

  it("lets no installer remove a limit", () => {
    const remove = () => helm.template(files([web]), { values: { resources: { limits: { memory: null } } } });
    expect(remove).toThrow(/memory/);
  });
});

describe("the build fails", () => {
  it("without an owner", () => {
    expect(() => files([web], k8s.app())).toThrow(
      /labels\["example.com\/owner"\].*rule "owner-label" of pack "acme"/,
    );
  });

  it("for a container without limits that is off by default", () => {
    expect(() => files([web, when(values.debug, { name: "debug" })])).toThrow(
      /job.yaml.*containers\[1\].resources.limits.cpu.*rule "resource-limits" of pack "acme"/,
    );
  });

  it("for limits that an installer could remove", () => {
    expect(() => files([{ ...web, resources: values.stockResources }])).toThrow(/resource-limits/);
  });
});

it("publishes its types, and can be extended in turn", () => {
  const source = `import { acme } from "./dist/index.js";
    const search = acme.extend({ name: "search", defaults: { resources: { limits: { cpu: "2" } } } });
    const app = search.app({}, { owner: "search" });
    search.serviceMonitor(app, "metrics");
    search.app({}, { owner: "nobody" });
    search.values.resources({ claims: [] });
    search.ports([{ name: "http", port: 80 }]).name("htp");`;
  expect(typecheck(join(import.meta.dirname, ".."), { "use.ts": source }).map(({ line }) => line)).toEqual([
    5, 6, 7,
  ]);
});
