import { formatPath } from "@helmgen/core";
import { shellWord } from "@helmgen/core/internal";
import { CRD } from "../../check/given.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Change } from "../compare/changes.js";
import { lossOf } from "../compare/upgrades.js";
import { argumentsOf } from "./findings.js";

/** What a change means, in a few words. */
export function describe({ code, pair, of, old, new: fresh, steps, resource }: Change): string {
  switch (code) {
    case "IMMUTABLE_FIELD":
      return "it cannot change, so Kubernetes refuses the upgrade";
    case "DATA_AT_RISK": {
      const event = !pair.new ? "is gone" : pair.isRenamed ? "is renamed" : "becomes a hook";
      return `it ${event}: ${lossOf(resource)}`;
    }
    case "RESOURCE_REMOVED":
      return "it is gone";
    case "RESOURCE_RENAMED":
      return "it is renamed, so Helm replaces it";
    case "RESOURCE_ADDED":
      return "it is new";
    case "NOTES_CHANGED":
      return "the notes differ";
    default: {
      const event =
        of === "order"
          ? "in another order"
          : of === "lines" || (old !== undefined && fresh !== undefined)
            ? "changed"
            : old === undefined
              ? "added"
              : "removed";
      if (CRD.test(resource.template)) return `${event}, but Helm does not upgrade what is in crds/`;
      return resource.kind === "Secret" && steps[0] === "data"
        ? `${event} (decoded where it is text)`
        : event;
    }
  }
}

/** Such as `with --set a=1`, or `with the defaults`. */
export function withValues(scenario: Scenario, base: Scenario): string {
  const usual = argumentsOf(base);
  const args = argumentsOf(scenario).filter((arg) => !usual.includes(arg));
  return `with ${args.map(shellWord).join(" ") || "the defaults"}`;
}

/** Such as `values.image.tag`, for the path of a setting or an input. */
export function valueName([, ...steps]: readonly (string | number)[]): string {
  return formatPath(["values", ...steps]);
}

/** Helm's message on one line, without the places that it names. */
export function reasonOf(message: string): string {
  return message
    .replace(/^values don't meet[^\n]*\n[^\n]*\n|^execution error at \(.*?\): /, "")
    .replace(/^.*executing ".*?" at <(.*?)>:\s+/s, "$1: ")
    .replace(/^\s*- /gm, "")
    .trim()
    .replace(/\s*\n\s*/g, "; ");
}
