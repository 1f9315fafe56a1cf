import type { BranchReport } from "../check/report.js";
import type { Scenario } from "../helm/scenario.js";
import type { Site } from "../trace/source-map.js";

/** One thing for the old chart, and one for the new. */
export interface Both<T> {
  readonly old: T;
  readonly new: T;
}

export type Age = keyof Both<unknown>;

/** The group of each code. The worst come first. */
export const GROUPS = {
  IMMUTABLE_FIELD: "upgrade",
  DATA_AT_RISK: "upgrade",
  VALUES_REFUSED: "values",
  VALUES_REJECTED: "values",
  NOW_INVALID: "values",
  VALUE_IGNORED: "values",
  RESOURCE_REMOVED: "other",
  RESOURCE_RENAMED: "other",
  RESOURCE_ADDED: "other",
  FIELD_CHANGED: "other",
  VALUE_ADDED: "other",
  NOTES_CHANGED: "other",
} as const;

export type Code = keyof typeof GROUPS;

/** What one of the two charts has where they differ. */
export interface Version {
  /** `undefined` if it has nothing there. Of a text of several lines, it is only the lines that differ. */
  readonly value: unknown;
  /** The line that made the value or refused the values. For a field that is not there, that of what would hold it. */
  readonly site: Site | undefined;
  /** The files that render the difference, in all of its places. */
  readonly templates: readonly string[];
  /** The named templates that hold those lines, and then those that the lines and their conditions call. */
  readonly namedTemplates: readonly string[];
}

/** A rendered resource and its field, such as `Service/web` and `spec.ports[name=http].port`. */
export interface Place {
  readonly resource: string | undefined;
  readonly field: string | undefined;
}

/** One way in which two charts differ. */
export interface Difference extends Place, Both<Version> {
  /** `upgrade`: the upgrade would fail or lose data. `values`: values that worked no longer do. */
  readonly group: (typeof GROUPS)[Code];
  /** Stable, such as `IMMUTABLE_FIELD`. */
  readonly code: string;
  readonly message: string;
  /** The other places that differ in the same way, or for the same reason. */
  readonly also: readonly Place[];
  /** The workloads whose pods are replaced for it. */
  readonly restarts: readonly string[];
  /** The smallest values that show it. */
  readonly scenario: Scenario;
  /** The same, as flags of `helm template`, after the release's name if that has a part in it. */
  readonly args: readonly string[];
}

/** Something worth knowing that is no difference. */
export interface Remark {
  readonly code: "MENDED" | "CHECKSUM_ONLY" | "NOT_TRIED";
  readonly message: string;
}

/** What `diffCharts()` finds. It is plain data, and the same as `helmgen diff --json` prints. */
export interface DiffReport
  extends Both<{
    readonly chart: string;
    readonly version: string;
    /** A branch is `reached` only if what Helm made of it was compared. */
    readonly branches: readonly BranchReport[];
  }> {
  /** The version of Kubernetes that the charts are rendered for, unless a branch needs another. */
  readonly kubeVersion: string | undefined;
  /** The worst first. The charts render the same if there are none. */
  readonly differences: readonly Difference[];
  readonly remarks: readonly Remark[];
  /** How often Helm ran. */
  readonly renders: number;
}
