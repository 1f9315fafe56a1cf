import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { stringify } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { service, values } from "../src/chart.js";

const files = {
  "values.yaml": stringify(values, { template: false }),
  "templates/service.yaml": stringify(service),
};
const http = { name: "http", port: 80 };
const metrics = { name: "metrics", port: 9090 };

describe.each(helms())("Helm $version", (helm) => {
  const spec = (values) => helm.render(files, { values })["templates/service.yaml"][0].spec;

  it("renders a port for each entry, and a type only for a public service", () => {
    expect(spec({})).toEqual({ ports: [http, metrics] });
    expect(spec({ public: true, ports: { metrics: null } })).toEqual({ type: "LoadBalancer", ports: [http] });
  });

  it("fails without ports", () => {
    expect(() => spec({ ports: null })).toThrow("Give at least one port.");
  });
});

it("prints the template, and ends with Helm's output", () => {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, "../dist/main.js")], {
    encoding: "utf8",
  });
  const [template, rendered] = output.split(/^==> helm template.*\n/m);
  expect(template).toContain("{{- range $name, $port := .Values.ports }}");
  expect(helms()[0].read([rendered])).toEqual([
    { apiVersion: "v1", kind: "Service", metadata: { name: "release" }, spec: { ports: [http, metrics] } },
  ]);
});
