import { oneOf, oneOrMore, rule, shape } from "./options/rules.js";

const EVENTS = [
  "pre-install",
  "post-install",
  "pre-upgrade",
  "post-upgrade",
  "pre-rollback",
  "post-rollback",
  "pre-delete",
  "post-delete",
  "test",
] as const;
const DELETE_POLICIES = ["before-hook-creation", "hook-succeeded", "hook-failed"] as const;

type OneOrMore<Choices extends readonly string[]> = Choices[number] | readonly Choices[number][];

/** When a hook runs among the others, and when its resource goes. */
export interface HookOptions {
  /** Hooks of one event run from the lowest weight to the highest. Helm's default is 0. */
  readonly weight?: number | undefined;
  /** When Helm deletes the resource. Its default is `before-hook-creation`. */
  readonly deletePolicy?: OneOrMore<typeof DELETE_POLICIES> | undefined;
}

/**
 * The annotations that make a resource a hook, or with the event `test` a test.
 *
 * @example { metadata: { name: "migrate", annotations: hook("pre-upgrade", { weight: -5 }) } }
 */
export function hook(events: OneOrMore<typeof EVENTS>, options: HookOptions = {}): Record<string, string> {
  oneOrMore(oneOf(EVENTS))(events, ["hook"]);
  shape({
    weight: rule(Number.isSafeInteger, "a whole number"),
    deletePolicy: oneOrMore(oneOf(DELETE_POLICIES)),
  })(options, ["hook"]);

  const { weight, deletePolicy } = options;
  return {
    "helm.sh/hook": [events].flat().join(","),
    ...(weight !== undefined && { "helm.sh/hook-weight": String(weight) }),
    ...(deletePolicy && { "helm.sh/hook-delete-policy": [deletePolicy].flat().join(",") }),
  };
}

/**
 * The annotation that makes Helm leave a resource in the cluster when it would delete it.
 *
 * @example { metadata: { name: "data", annotations: keep() } }
 */
export function keep(): Record<string, string> {
  return { "helm.sh/resource-policy": "keep" };
}
