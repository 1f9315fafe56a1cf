import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import chart from "../src/small.js";

describe.each(helms())("Helm $version", (helm) => {
  const containers = (values) =>
    helm.render(chart.files(), { values })["templates/deployment.yaml"][0].spec.template.spec.containers;

  it("renders the small chart's container from its values", () => {
    expect(containers({})).toEqual([{ name: "web", image: "nginx:1.27", ports: [{ containerPort: 80 }] }]);
    expect(containers({ tag: "2", ports: [], debug: true })).toEqual([
      { name: "web", image: "nginx:2", ports: [], env: [{ name: "DEBUG", value: "on" }] },
    ]);
  });
});
