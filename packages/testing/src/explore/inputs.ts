import { isDeepStrictEqual } from "node:util";
import type { JsonSchema } from "@helmgen/template";
import { childOf, type Fields, getAt, isRecord, withoutNulls } from "../data.js";
import { DEFAULT_RELEASE, type Scenario } from "../helm/scenario.js";
import type { Steps } from "./formulas.js";

/** All that a template can read and an installer can set, laid out as Helm's objects are. */
export interface Inputs {
  readonly Values: Fields;
  readonly Release: { readonly Name: string; readonly Namespace: string; readonly IsUpgrade: boolean };
  readonly Capabilities: { readonly KubeVersion: { readonly Version: string }; readonly APIVersions: Fields };
}

/** The inputs of a render for which the installer sets nothing. */
export function defaultInputs(kubeVersions: readonly string[], values: Fields): Inputs {
  return {
    Values: withoutNulls(values),
    Release: { Name: DEFAULT_RELEASE, Namespace: "default", IsUpgrade: false },
    Capabilities: { KubeVersion: { Version: kubeVersions[0] as string }, APIVersions: {} },
  };
}

/** The schema of `Inputs`, around that of the values. */
export function inputsSchema(kubeVersions: readonly string[], values: JsonSchema): JsonSchema {
  const object = (properties: Record<string, JsonSchema>): JsonSchema => ({
    type: "object",
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  });
  const name = { type: "string", pattern: "^[a-z]([-a-z0-9]*[a-z0-9])?$", maxLength: 53 };
  return object({
    Values: values,
    Release: object({ Name: name, Namespace: name, IsUpgrade: { type: "boolean" } }),
    Capabilities: object({
      KubeVersion: object({ Version: { enum: [...kubeVersions] } }),
      APIVersions: { type: "object", additionalProperties: { const: true } },
    }),
  });
}

interface Alias {
  readonly from: Steps | undefined;
  readonly derive: (value: unknown) => unknown;
}

const VERSION = ["Capabilities", "KubeVersion", "Version"];
const ALIASES = new Map<string, Alias>([
  ["Release.IsInstall", { from: ["Release", "IsUpgrade"], derive: (isUpgrade) => !isUpgrade }],
  ["Release.Service", { from: [], derive: () => "Helm" }],
  ["Release.Revision", { from: [], derive: () => 1 }],
  ["Capabilities.KubeVersion.GitVersion", { from: VERSION, derive: (version) => version }],
  ["Capabilities.KubeVersion.Major", { from: VERSION, derive: () => "1" }],
  ["Capabilities.KubeVersion.Minor", { from: VERSION, derive: (version) => String(version).split(".")[1] }],
]);

const SETTABLE =
  /^(?:$|Values\b|Release\.(?:Name|Namespace|IsUpgrade)$|Capabilities\.(?:APIVersions|KubeVersion\.Version))/;

/** How to get a part of Helm's objects that is not among the inputs. Without `from`, only Helm knows it. */
export function aliasOf(path: Steps): Alias | undefined {
  if (path[0] === "Values") return undefined;
  const name = path.join(".");
  return SETTABLE.test(name)
    ? undefined
    : (ALIASES.get(name) ?? { from: undefined, derive: () => undefined });
}

/** What an installer must give to get from `defaults` to `inputs`. */
export function toScenario({ Values, Release, Capabilities }: Inputs, defaults: Inputs): Scenario {
  const changed = <T>(value: T, ...path: string[]): T | undefined =>
    value === getAt(defaults, path) ? undefined : value;
  const apiVersions = Object.keys(Capabilities.APIVersions);
  return withoutUndefined({
    values: overrides(Values, defaults.Values) as Fields,
    release: changed(Release.Name, "Release", "Name"),
    namespace: changed(Release.Namespace, "Release", "Namespace"),
    isUpgrade: Release.IsUpgrade || undefined,
    kubeVersion: Capabilities.KubeVersion.Version.slice(1),
    apiVersions: apiVersions.length > 0 ? apiVersions : undefined,
  });
}

/** The inputs that templates see in a scenario. */
export function fromScenario(scenario: Scenario, { Values, Release, Capabilities }: Inputs): Inputs {
  const { release = Release.Name, namespace = Release.Namespace, isUpgrade = false, kubeVersion } = scenario;
  return {
    Values: coalesce(scenario.values, Values) as Fields,
    Release: { Name: release, Namespace: namespace, IsUpgrade: isUpgrade },
    Capabilities: {
      KubeVersion: kubeVersion ? { Version: `v${kubeVersion}` } : Capabilities.KubeVersion,
      APIVersions: Object.fromEntries((scenario.apiVersions ?? []).map((version) => [version, true])),
    },
  };
}

function withoutUndefined(scenario: Scenario): Scenario {
  return Object.fromEntries(Object.entries(scenario).filter(([, value]) => value !== undefined));
}

function overrides(value: unknown, preset: unknown): unknown {
  if (!isRecord(value) || !isRecord(preset)) return value ?? null;
  const keys = [...new Set([...Object.keys(preset), ...Object.keys(value)])];
  return Object.fromEntries(
    keys
      .filter((key) => !isDeepStrictEqual(childOf(value, key), childOf(preset, key)))
      .map((key) => [key, overrides(childOf(value, key), childOf(preset, key))]),
  );
}

/** The values that templates see, as Helm merges them. */
export function coalesce(given: unknown, preset: unknown): unknown {
  if (!isRecord(given) || !isRecord(preset)) return given === undefined ? preset : given;
  const keys = [...new Set([...Object.keys(preset), ...Object.keys(given)])];
  const entries = keys.map((key) => [key, coalesce(childOf(given, key), childOf(preset, key))]);
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}
