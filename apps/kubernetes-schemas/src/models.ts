import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A model: one type of the kubernetes-models packages. */
export interface Model {
  /** Its API version and its own name, such as `apps/v1/Deployment`. */
  readonly name: string;
  /** Its declaration file. */
  readonly file: string;
}

/** Kinds that our presets write, though Kubernetes itself lacks them. */
const ADDED = [
  "@kubernetes-models/gateway-api/gateway.networking.k8s.io/v1/HTTPRoute",
  "@kubernetes-models/gateway-api/gateway.networking.k8s.io/v1beta1/HTTPRoute",
  "@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1/ServiceMonitor",
];

const INSTALLED = fileURLToPath(new URL("../node_modules", import.meta.url));

/** The model that a declaration file holds. */
export function modelAt(file: string): Model {
  const name = file
    .replaceAll("\\", "/")
    .replace(/^.*\/node_modules\/(?:@[^/]+\/)?[^/]+\/(?:apis\/)?/, "")
    .replace(/\.d\.ts$/, "");
  return { name, file };
}

/** Every kind of resource to write a schema for. The validator needs none for a list. */
export function kinds(): Model[] {
  const root = join(INSTALLED, "kubernetes-models");
  const own = readdirSync(realpathSync(root), { recursive: true, encoding: "utf8" })
    .filter((path) => /^[a-z].*(?<!List)\.d\.ts$/.test(path) && !path.startsWith("node_modules"))
    .map((path) => join(root, path))
    .filter((file) => readFileSync(file, "utf8").includes("static kind"));
  const added = ADDED.map((path) => join(INSTALLED, `${path}.d.ts`));
  return [...own, ...added].map((file) => modelAt(realpathSync(file)));
}
