import { remember, traverse } from "../../data.js";
import { groupOf, isBuiltIn } from "../../validate/built-in.js";
import { eventsOf } from "../../validate/rules/hooks.js";
import type { Resource } from "../charts/view.js";
import type { Both } from "../report.js";

/** A resource in both charts, or in one. */
export interface Pair extends Both<Resource | undefined> {
  /** The cluster takes them for two resources. */
  readonly isRenamed: boolean;
}

/** Resources of one kind from different files are taken for the same if they share this much of their fields. */
const ALIKE = 0.6;

/** Finds each resource of the old chart among those of the new. `namespace` is the release's. */
export function pairResources(
  old: readonly Resource[],
  fresh: readonly Resource[],
  namespace = "default",
): Pair[] {
  const identityOf = (resource: Resource): string =>
    [typeOf(resource), resource.field.at("metadata", "namespace").text || namespace, resource.name].join("/");
  const pairs = new Map<Resource, Resource>();
  const left = new Set(fresh);
  const pairBy = (keyOf: (resource: Resource) => string, least = 0): void => {
    const groups = new Map<string, Resource[]>();
    for (const resource of left) remember(groups, keyOf(resource), () => []).push(resource);
    const options = old
      .filter((resource) => !pairs.has(resource))
      .flatMap((from) =>
        (groups.get(keyOf(from)) ?? []).map((to, _, all) => ({ from, to, isSure: all.length === 1 })),
      );
    const wanted = new Map<Resource, number>();
    for (const { to } of options) wanted.set(to, (wanted.get(to) ?? 0) + 1);
    const scored = options.map(({ from, to, isSure }) => ({
      from,
      to,
      score: isSure && least === 0 && wanted.get(to) === 1 ? 1 : likeness(from, to),
    }));
    for (const { from, to, score } of scored.sort((a, b) => b.score - a.score))
      if (score >= least && !pairs.has(from) && left.delete(to)) pairs.set(from, to);
  };

  // A hook may have the name of another resource.
  pairBy((resource) => `${identityOf(resource)} ${eventsOf(resource.field)}`);
  pairBy(identityOf);
  pairBy((resource) => `${typeOf(resource)} ${resource.template}`, ALIKE / 2);
  pairBy(typeOf, ALIKE);
  return [
    ...old.map((from) => {
      const to = pairs.get(from);
      return { old: from, new: to, isRenamed: !!to && identityOf(from) !== identityOf(to) };
    }),
    ...[...left].map((to) => ({ old: undefined, new: to, isRenamed: false })),
  ];
}

/** Kubernetes' own kinds have moved between groups, and stayed the same resources. */
function typeOf({ field, kind }: Resource): string {
  const apiVersion = field.at("apiVersion").text ?? "";
  return isBuiltIn(apiVersion) ? kind : `${groupOf(apiVersion)}/${kind}`;
}

/** The share of their fields that two resources have in common. Labels say little, as all of a chart's are alike. */
function likeness(a: Resource, b: Resource): number {
  const [first, second] = [leavesOf(a), leavesOf(b)];
  const shared = [...first].filter((leaf) => second.has(leaf)).length;
  return (2 * shared) / (first.size + second.size || 1);
}

const leaves = new WeakMap<Resource, Set<string>>();

function leavesOf(resource: Resource): Set<string> {
  const found = leaves.get(resource) ?? new Set<string>();
  if (!leaves.has(resource)) {
    traverse(resource.field.value, (value, path) => {
      if (typeof value !== "object" && !path.includes("labels")) found.add(`${path}=${value}`);
    });
  }
  leaves.set(resource, found);
  return found;
}
