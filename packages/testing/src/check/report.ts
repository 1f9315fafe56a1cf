import type { Scenario } from "../helm/scenario.js";
import type { Site } from "../trace/source-map.js";

/** Something that Helm or Kubernetes would refuse. */
export interface Fault {
  /** Stable, such as `UNKNOWN_FIELD`. */
  readonly code: string;
  readonly message: string;
  /** The node that is to blame, unless the fault is in no template. */
  readonly site: Site | undefined;
  /** The rendered resource and its field, such as `Service/web` and `spec.ports[0].name`. */
  readonly resource: string | undefined;
  readonly field: string | undefined;
  /** The smallest options of `renderChart()` that show it. */
  readonly scenario: Scenario;
  /** The same, as arguments of `helmgen render`, or for a chart that was given by its path, of `helm template`. */
  readonly args: readonly string[];
}

/** One way that a condition or a loop can go. */
export interface BranchReport {
  readonly site: Site;
  /** Such as `values.ingress.enabled is true`, or `values.hosts has several items`. */
  readonly description: string;
  /**
   * `reached`: Helm took it. `missed`: it did not, though there are values for it; most often a fault ends the render
   * first. `unsteerable`: no values are known to decide it. `impossible`: no values that the chart accepts lead there.
   */
  readonly status: "reached" | "missed" | "unsteerable" | "impossible";
}

/** What `checkChart()` finds. It is plain data, and the same as `helmgen check --json` prints for a chart. */
export interface CheckReport {
  readonly chart: string;
  /** The chart is sound if there are none. */
  readonly faults: readonly Fault[];
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
  readonly branches: readonly BranchReport[];
  /** How often Helm ran. */
  readonly renders: number;
}
