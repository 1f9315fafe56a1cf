import { type AnyNode, formatPath, type HelmgenError, type Path, type Plugin } from "@helmgen/core";
import { WARNINGS } from "@helmgen/core/internal";
import { K8sError } from "../errors.js";
import { type Field, fieldOf } from "./field.js";
import { type Possibility, possibilities } from "./possibilities.js";

/** One document of a template, as a policy sees it. */
export interface Resource extends Field {
  /** The pod templates of a built-in workload, or a Pod itself: each has `metadata` and `spec`. */
  readonly pods: readonly Field[];
  /** The containers and init containers of those. */
  readonly containers: readonly Field[];
}

/** A rule for every resource. It calls `report` for each field that breaks it. */
export type Policy = (resource: Resource, report: (field: Field, problem: string) => void) => void;

/** A policy, and the pack that brought it. */
export interface Rule {
  readonly pack: string;
  readonly policy: Policy;
}

const UNSEEN_FIELD = "the rule cannot see this field, as the values or hand-written code give it";

const TEMPLATE = ["spec", "template"];

const POD_PATHS: Readonly<Record<string, readonly string[]>> = {
  Pod: [],
  PodTemplate: ["template"],
  CronJob: ["spec", "jobTemplate", ...TEMPLATE],
  DaemonSet: TEMPLATE,
  Deployment: TEMPLATE,
  Job: TEMPLATE,
  ReplicaSet: TEMPLATE,
  ReplicationController: TEMPLATE,
  StatefulSet: TEMPLATE,
};

/** The plugin that holds every template to `rules`, and changes none. */
export function enforce(name: string, rules: ReadonlyMap<string, Rule>): Plugin {
  const transform = (root: AnyNode): void => {
    const broken: { path: Path; reason: string }[] = [];
    for (const resource of resourcesOf(root)) {
      for (const [rule, { pack, policy }] of rules) {
        policy(resource, ({ path, unseen }, problem) => {
          const reason = `${problem} (rule "${rule}" of pack "${pack}")`;
          broken.push({ path, reason: unseen ? `${reason}; ${UNSEEN_FIELD}` : reason });
        });
      }
    }
    const [first, ...others] = broken;
    if (!first) return;
    const more = others.map(({ path, reason }) => `\n  also ${formatPath(path)}: ${reason}`);
    throw new K8sError("POLICY_BROKEN", first.reason + more.join(""), { path: first.path });
  };
  const warnings = (root: AnyNode): HelmgenError[] =>
    rules.size > 0 ? resourcesOf(root).flatMap((resource) => unchecked(name, resource)) : [];
  return Object.assign({ name, transform }, { [WARNINGS]: warnings });
}

/** A policy is silent about what it was never shown: a whole document, or containers that the installer adds. */
function unchecked(pack: string, resource: Resource): HelmgenError[] {
  // No template has the empty key, so only a map whose keys are not all shown may hold it.
  const hasUnseenKeys = (field: Field): boolean => field.get("").unseen;
  const hidden = hasUnseenKeys(resource) ? [resource] : resource.containers.filter(hasUnseenKeys);
  return hidden.map(({ path }) => {
    const what = path.length === 0 ? "a resource" : "a container";
    const reason = `the policies of pack "${pack}" cannot see all of ${what} here, as the values or hand-written code give it`;
    return new K8sError("POLICY_UNCHECKED", reason, { path });
  });
}

function resourcesOf(root: AnyNode): Resource[] {
  return possibilities(root).flatMap(documentsOf).map(resourceOf);
}

function documentsOf(found: Possibility): Possibility[] {
  if (found === "absent") return [];
  if (found === "unknown" || found.kind !== "documents") return [found];
  return found.values().flatMap(possibilities).flatMap(documentsOf);
}

function resourceOf(document: Possibility): Resource {
  const field = fieldOf([document], []);
  const pods = podsOf(field);
  const lists = pods.flatMap((pod) => [pod.get("spec", "initContainers"), pod.get("spec", "containers")]);
  return { ...field, pods, containers: lists.flatMap((list) => list.items()) };
}

function podsOf(resource: Field): Field[] {
  const kinds = resource.get("kind").constants;
  const paths = Object.entries(POD_PATHS).flatMap(([kind, path]) =>
    kinds?.includes(kind) === false ? [] : [path],
  );
  const pods = [...new Set(paths)].map((path) => resource.get(...path));
  // Where Helm works the kind out, a pod is known by the containers that the template shows.
  return kinds
    ? pods
    : pods.filter((pod) =>
        pod
          .get("spec", "containers")
          .items()
          .some((item) => item.always),
      );
}
