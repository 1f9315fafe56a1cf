import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { project } from "./project.js";

const demo = (name) => join(import.meta.dirname, `../../../apps/demo-${name}/src/chart.ts`);

const CORE = `import { defineChart } from "@helmgen/chart";
import { defineValues } from "@helmgen/template";
import { service, values } from ${JSON.stringify(demo("core"))};
export default defineChart({ name: "demo", version: "1.0.0", values: defineValues(values), templates: { "a.yaml": service } });
`;

describe.each(helms())("Helm $version", ({ path }) => {
  test.each([
    // Its generated password has branches on lookup().
    ["k8s", demo("k8s"), ["impossible", "reached", "unsteerable"]],
    // A hand-written fail() keeps its loop from ever being empty.
    ["core", "core.ts", ["reached", "unsteerable"]],
  ])("the chart of demo-%s checks clean", (_, entry, statuses) => {
    const { stdout } = project({ "core.ts": CORE }).run(["check", entry, "--json"], { HELM_BIN: path });
    const [{ faults, branches }] = JSON.parse(stdout);
    expect(faults).toEqual([]);
    expect([...new Set(branches.map(({ status }) => status))].sort()).toEqual(statuses);
  });
});
