import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { withFolder } from "@helmgen/test-kit";
import { race, type Suite } from "../measure.js";

const CLI = dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json"));

/** The source of a chart in which each service has values of its own, a Deployment, a Service and a ConfigMap. */
function source(services: number, withZod: boolean): string {
  return `import { defineChart } from "@helmgen/chart";
import { define, defineValues, each, leaf, merge, not, release, str, when } from "@helmgen/template";
${withZod ? 'import { z } from "zod";' : ""}

const strings = () => ${
    withZod
      ? "z.record(z.string(), z.string()).default({})"
      : 'leaf<Record<string, string>>({ type: "object", additionalProperties: { type: "string" }, default: {} })'
  };
const shape = () => ({
  replicas: 2, autoscaling: false, port: 8080, logLevel: "info",
  image: { repository: "nginx", tag: "1.27" }, env: strings(), podLabels: strings(),
});
const names = Array.from({ length: ${services} }, (_, index) => "web" + index);
const values = defineValues(Object.fromEntries(names.map((name) => [name, shape()])));
const instance = define("instance", { instance: release.name });

function service(app: string) {
  const own = values[app];
  const metadata = { name: str\`\${release.name}-\${app}\` };
  const labels = merge(instance(), { app });
  const container = {
    name: app,
    image: str\`\${own.image.repository}:\${own.image.tag}\`,
    ports: [{ name: "http", containerPort: own.port }],
    env: each(own.env, (value, name) => ({ name, value })),
    envFrom: [{ configMapRef: metadata }],
  };
  return Object.entries({
    [app + "-deployment.yaml"]: { apiVersion: "apps/v1", kind: "Deployment", metadata, spec: {
      replicas: when(not(own.autoscaling), own.replicas),
      selector: { matchLabels: labels },
      template: { metadata: { labels: merge(own.podLabels, labels) }, spec: { containers: [container] } },
    } },
    [app + "-service.yaml"]: { apiVersion: "v1", kind: "Service", metadata, spec: {
      selector: labels, ports: [{ name: "http", port: 80, targetPort: "http" }],
    } },
    [app + "-config.yaml"]: { apiVersion: "v1", kind: "ConfigMap", metadata, data: { LOG_LEVEL: own.logLevel } },
  });
}

export default defineChart({
  name: "shop", version: "1.0.0", values, templates: Object.fromEntries(names.flatMap(service)),
});
`;
}

const FILES = {
  "one.ts": source(1, false),
  "zod.ts": source(1, true),
  "many.ts": source(300, false),
  "peak.cjs":
    'process.on("exit", () => require("fs").writeFileSync("peak", "" + process.resourceUsage().maxRSS));',
};

export const suite: Suite = () =>
  withFolder(FILES, (cwd) => {
    symlinkSync(join(CLI, "node_modules"), join(cwd, "node_modules"));
    // With no environment, since a variable such as NODE_EXTRA_CA_CERTS slows every start and flatters the ratios.
    const node = (...args: string[]): void => {
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });
      if (status !== 0) throw new Error(stderr);
    };
    let builds = 0;
    const build = (entry: string, ...flags: string[]): void =>
      node(...flags, join(CLI, "bin.js"), "build", entry, "--out", `out/${builds++}`);

    const time = race({
      node: () => node("-e", "0"),
      one: () => build("one.ts"),
      zod: () => build("zod.ts"),
      many: () => build("many.ts"),
    });
    build("many.ts", "--require", "./peak.cjs");
    const peak = (Number(readFileSync(join(cwd, "peak"), "utf8")) * 1024) / 1e6;

    return [
      { name: "building 1 service: time against node -e 0", value: time.one / time.node, atMost: 5 },
      { name: "the same, with values declared in zod", value: time.zod / time.node },
      { name: "building 300 services: time against node -e 0", value: time.many / time.node, atMost: 14 },
      { name: "building 300 services: peak memory", value: peak, unit: "MB", atMost: 150 },
    ];
  });
