import type { Release } from "../release.js";
import { CLAIM_RULES } from "./claims.js";
import { CONTAINER_RULES } from "./containers.js";
import { DATA_RULES } from "./data.js";
import { EMPTY_TEXT_RULES } from "./empty-text.js";
import { ENV_RULES } from "./env.js";
import { HOOK_RULES } from "./hooks.js";
import { INGRESS_RULES } from "./ingresses.js";
import { JOB_RULES } from "./jobs.js";
import { KIND_RULES } from "./kinds.js";
import { METADATA_RULES } from "./metadata.js";
import { POD_RULES } from "./pods.js";
import { PORT_RULES } from "./ports.js";
import { PROBE_RULES } from "./probes.js";
import { RBAC_RULES } from "./rbac.js";
import type { Rule } from "./rule.js";
import { SCALING_RULES } from "./scaling.js";
import { SERVICE_RULES } from "./services.js";
import { TARGET_RULES } from "./targets.js";
import { UPGRADE_RULES } from "./upgrades.js";
import { VOLUME_RULES } from "./volumes.js";
import { WORKLOAD_RULES } from "./workloads.js";

/** The rules that look at one resource, under the headings of the reference page. */
export const RESOURCE_TOPICS: Readonly<Record<string, readonly Rule[]>> = {
  Kinds: KIND_RULES,
  Metadata: METADATA_RULES,
  "Empty text": EMPTY_TEXT_RULES,
  "ConfigMaps, Secrets and other maps": DATA_RULES,
  Containers: CONTAINER_RULES,
  "Environment variables": ENV_RULES,
  Ports: PORT_RULES,
  Probes: PROBE_RULES,
  Volumes: VOLUME_RULES,
  Pods: POD_RULES,
  Workloads: WORKLOAD_RULES,
  Jobs: JOB_RULES,
  Services: SERVICE_RULES,
  "Ingresses and routes": INGRESS_RULES,
  "Autoscalers and disruption budgets": SCALING_RULES,
  Claims: CLAIM_RULES,
  "Roles and bindings": RBAC_RULES,
};

/** The rules that look at a whole render, in the same way. */
export const RELEASE_TOPICS: Readonly<Record<string, readonly Rule<Release>[]>> = {
  Hooks: HOOK_RULES,
  "Ports of other resources": TARGET_RULES,
  Upgrades: UPGRADE_RULES,
};
