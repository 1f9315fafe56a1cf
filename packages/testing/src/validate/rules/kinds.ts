import { currentVersion, isFullyKnown, removedIn } from "../api-versions.js";
import { hasKind, isBuiltIn, OWN_KINDS } from "../built-in.js";
import type { Field } from "../field.js";
import { nearest } from "../problems.js";
import { typeOf } from "../resources.js";
import { ANY_RESOURCE, type Rule, type Violation } from "./rule.js";

/** What shows that no cluster has a resource's type. A kind that may be custom, or newer than the schemas, passes. */
export function unknownKind(resource: Field): Violation | undefined {
  const [{ kind }, apiVersion] = [resource, resource.at("apiVersion").text ?? ""];
  if (hasKind(typeOf(resource)) || !isFullyKnown(apiVersion)) return undefined;
  const current = currentVersion(kind);
  if (current)
    return {
      field: resource.at("apiVersion"),
      message: `${kind} is in ${current}, and not in ${apiVersion}`,
    };

  const kinds = OWN_KINDS.filter((own) => own.apiVersion === apiVersion).map((own) => own.kind);
  const meant = kinds.find((own) => own.toLowerCase() === kind.toLowerCase()) ?? nearest(kind, kinds);
  // A kind that differs by a whole word is more likely a new one.
  if (meant && Math.abs(meant.length - kind.length) <= 2)
    return {
      field: resource.at("kind"),
      message: `${apiVersion} has no kind "${kind}"; did you mean "${meant}"?`,
    };
  if (!apiVersion.includes(".") && !isBuiltIn(apiVersion))
    return { field: resource.at("apiVersion"), message: `there is no API version "${apiVersion}"` };
  return undefined;
}

/**
 * Whether Helm's answer about `api` may have made a chart choose this resource's version. Without a cluster, Helm says
 * yes to old versions, and no to every kind and to the group of APIService.
 */
function isMisleading(api: string, resource: Field): boolean {
  if (resource.kind === "APIService" && api === currentVersion("APIService")) return true;
  return api === resource.at("apiVersion").text || api.endsWith(`/${resource.kind}`);
}

/** Rules for `apiVersion` and `kind`. */
export const KIND_RULES: readonly Rule[] = [
  {
    id: "api-served",
    code: "REMOVED_API",
    meaning: "The cluster's version of Kubernetes still serves the resource's API version.",
    on: [ANY_RESOURCE],
    judgesSamples: true,
    *check(resource, { minor, askedApis }) {
      const field = resource.at("apiVersion");
      const removed = removedIn(field.text ?? "", resource.kind);
      if (removed === undefined || minor < removed || unknownKind(resource)) return;
      if (askedApis.some((api) => isMisleading(api, resource))) return;
      const current = currentVersion(resource.kind);
      const advice = current ? `use ${current}` : "nothing takes its place";
      yield {
        field,
        message: `Kubernetes 1.${removed} removed ${resource.kind} from ${field.text}; ${advice}`,
      };
    },
  },
  {
    id: "kind-exists",
    code: "UNKNOWN_KIND",
    meaning: "A built-in kind is spelt right, and stands under an API version that has it.",
    on: [ANY_RESOURCE],
    check: (resource) => [unknownKind(resource) ?? []].flat(),
  },
];
