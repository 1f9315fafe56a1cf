import type { Fields } from "../data.js";

/** What an installer can choose. */
export interface Scenario<Values = Fields> {
  /** Merged over the chart's defaults, as a values file is. `null` removes a default. */
  readonly values?: Values | undefined;
  /** Defaults to `release-name`. */
  readonly release?: string | undefined;
  /** Defaults to `default`. */
  readonly namespace?: string | undefined;
  /** The cluster's version, such as `1.33.0`. The default is Helm's. */
  readonly kubeVersion?: string | undefined;
  /** What the cluster has besides Kubernetes' own API versions, such as `monitoring.coreos.com/v1`. */
  readonly apiVersions?: readonly string[] | undefined;
  /** Renders an upgrade, and not an install. */
  readonly isUpgrade?: boolean | undefined;
}

export const DEFAULT_RELEASE = "release-name";

/** The flags for `helm template` that stand for all but the values and the release's name. */
export function clusterFlags({ namespace, kubeVersion, apiVersions = [], isUpgrade }: Scenario): string[] {
  return [
    ...(namespace === undefined ? [] : [`--namespace=${namespace}`]),
    ...(kubeVersion === undefined ? [] : [`--kube-version=${kubeVersion}`]),
    ...apiVersions.map((version) => `--api-versions=${version}`),
    ...(isUpgrade ? ["--is-upgrade"] : []),
  ];
}

/** The arguments that make `helmgen render` render a scenario. */
export function renderArguments(scenario: Scenario): string[] {
  const values = Object.entries(scenario.values ?? {}).flatMap(([key, value]) => [
    "--set-json",
    `${escapeKey(key)}=${JSON.stringify(value)}`,
  ]);
  return [
    ...values,
    ...(scenario.release ? [`--release=${scenario.release}`] : []),
    ...clusterFlags(scenario),
  ];
}

/** A key as one step of the name in a flag such as `--set`. */
export function escapeKey(key: string): string {
  return key.replace(/[\\.,=[]/g, "\\$&");
}
