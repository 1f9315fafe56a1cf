import type { Scenario } from "../helm/scenario.js";
import type { HelmOptions } from "../helm/session.js";

/** YAML text or plain data, each under a name for messages, such as that of its file. */
export type Named = Readonly<Record<string, string | object>>;

/** What to check a chart with besides the values that are worked out, and how to run Helm. */
export interface CheckOptions extends HelmOptions {
  /** Values of your own. Each is rendered by itself. */
  readonly values?: Named | undefined;
  /** CustomResourceDefinitions, for the kinds that Kubernetes lacks. The chart's own are always used. */
  readonly crds?: Named | undefined;
  /** Such as `1.29.0`: the chart is rendered and validated for this version of Kubernetes alone. */
  readonly kubeVersion?: string | undefined;
  /** Hears when a render ends. `total` grows as the work is planned. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Hears of each scenario that is rendered, once. */
  readonly onRender?: ((scenario: Scenario) => void) | undefined;
  /** Also tries nulls and awkward text in a hand-written chart, as is always done in one from `defineChart()`. */
  readonly awkward?: boolean | undefined;
}
