import {
  AND,
  DEFAULT,
  FROM_JSON,
  INCLUDE,
  KEYS,
  LOOKUP,
  SHA256,
  SORT,
  TO_JSON,
} from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { CONTEXT, call, concat, literal, root, tplTerm } from "../model/make.js";
import { field } from "../model/read.js";
import { listTerm } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { BOOLEAN, INTEGER, listOf, mapOf, STRING, type ValueType, withNullable } from "../model/types.js";
import type { Data } from "../typing/data.js";
import type { Expr, Open, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { each } from "./loops.js";
import { reference } from "./reference.js";

const STRUCT: ValueType = { kind: "object", nullable: false };
const STRINGS = withNullable(listOf(STRING), true);

const RELEASE = root("Release", STRUCT);
const CHART = root("Chart", STRUCT);
const CAPABILITIES = root("Capabilities", STRUCT);
const KUBE_VERSION = field(CAPABILITIES, "KubeVersion", STRUCT);
const FILES = root("Files", STRUCT);
const TEMPLATE = root("Template", STRUCT);
const BASE_PATH = field(TEMPLATE, "BasePath", STRING);

function read<T = string>(of: Term, name: string, type: ValueType = STRING): Ref<T> {
  return reference(field(of, name, type));
}

function method(receiver: Term, name: string, gives: ValueType, ...args: readonly Text[]): Term {
  const callee = {
    name,
    takes: ["asIs", "text"],
    gives,
    form: "method",
    givesBytes: name === "Get",
  } as const;
  return call(callee, receiver, ...args.map(toTerm));
}

/** Helm's whole context, for hand-written templates that ask for it, or for one of its objects such as `context.Chart`. */
export const context: Expr<Open> &
  Readonly<Record<"Release" | "Chart" | "Capabilities" | "Files" | "Template" | "Subcharts", Expr<Open>>> =
  reference(CONTEXT);

/** The release that is being installed: `.Release`. */
export const release = {
  name: read(RELEASE, "Name"),
  namespace: read(RELEASE, "Namespace"),
  /** Always `Helm`. */
  service: read(RELEASE, "Service"),
  /** 1 for an install, and one more with each upgrade or rollback. */
  revision: read<number>(RELEASE, "Revision", INTEGER),
  isInstall: read<boolean>(RELEASE, "IsInstall", BOOLEAN),
  isUpgrade: read<boolean>(RELEASE, "IsUpgrade", BOOLEAN),
} as const;

const MAINTAINER: ValueType = {
  ...STRUCT,
  fields: new Map(["Name", "Email", "URL"].map((name) => [name, STRING])),
};

/** What Chart.yaml says: `.Chart`. A field that is not given is empty. */
export const chart = {
  name: read(CHART, "Name"),
  version: read(CHART, "Version"),
  appVersion: read(CHART, "AppVersion"),
  description: read(CHART, "Description"),
  type: read(CHART, "Type"),
  home: read(CHART, "Home"),
  icon: read(CHART, "Icon"),
  kubeVersion: read(CHART, "KubeVersion"),
  deprecated: read<boolean>(CHART, "Deprecated", BOOLEAN),
  keywords: read<string[]>(CHART, "Keywords", STRINGS),
  sources: read<string[]>(CHART, "Sources", STRINGS),
  annotations: reference<Ref<Record<string, string>>>(asPlainMap(field(CHART, "Annotations", STRUCT))),
  maintainers: each(
    read<Record<"Name" | "Email" | "URL", string>[]>(CHART, "Maintainers", listOf(MAINTAINER)),
    ({ Name, Email, URL }) => ({ name: Name, email: Email, url: URL }),
  ) as unknown as Ref<Record<"name" | "email" | "url", string>[]>,
} as const;

/** Helm's map functions refuse Go maps whose values have a type of their own. */
function asPlainMap(map: Term): Term {
  return call({ ...FROM_JSON, gives: withNullable(mapOf(STRING), true) }, call(TO_JSON, map));
}

/** What the cluster offers: `.Capabilities`. */
export const capabilities = {
  kubeVersion: {
    /** Such as `v1.33.0`. */
    version: read(KUBE_VERSION, "Version"),
    major: read(KUBE_VERSION, "Major"),
    minor: read(KUBE_VERSION, "Minor"),
  },
  apiVersions: {
    /** Whether the cluster has a version, such as `batch/v1`, or a resource, such as `apps/v1/Deployment`. */
    has: (version: Text): Expr<boolean> =>
      reference(method(field(CAPABILITIES, "APIVersions", STRUCT), "Has", BOOLEAN, version)),
  },
  helmVersion: read(field(CAPABILITIES, "HelmVersion", STRUCT), "Version"),
} as const;

/** `.Files.Lines` fails on an empty file. */
function linesOf(path: Text): Term {
  const lines = call(AND, method(FILES, "Get", STRING, path), method(FILES, "Lines", STRINGS, path));
  return call({ ...DEFAULT, gives: listOf(STRING) }, listTerm([]), lines);
}

function globAs(format: string, pattern: Text): Ref<Record<string, string>> {
  const text = method(method(FILES, "Glob", STRUCT, pattern), format, STRING);
  return reference({ kind: "parsed", text, printed: "toYaml", type: mapOf(STRING) });
}

/** The chart's files outside templates/: `.Files`. */
export const files = {
  /** A file's text, or `""` if there is none. */
  get: (path: Text): Expr<string> => reference(method(FILES, "Get", STRING, path)),
  lines: (path: Text): Ref<string[]> => reference(linesOf(path)),
  /** The paths that match a pattern, sorted. */
  glob: (pattern: Text): Ref<string[]> => {
    const paths = call({ ...KEYS, form: "piped" }, asPlainMap(method(FILES, "Glob", STRUCT, pattern)));
    return reference(call(SORT, paths));
  },
  /** The text of each matching file by its base name, for a ConfigMap's `data`. */
  asConfig: (pattern: Text): Ref<Record<string, string>> => globAs("AsConfig", pattern),
  /** The same in base64, for a Secret's `data`. */
  asSecrets: (pattern: Text): Ref<Record<string, string>> => globAs("AsSecrets", pattern),
} as const;

/** The file that is being rendered: `.Template`. */
export const template = {
  name: read(TEMPLATE, "Name"),
  basePath: reference<Expr<string>>(BASE_PATH),
} as const;

/**
 * The SHA-256 of what another template of the chart renders. As a pod's annotation, it rolls the pods when that
 * changes.
 *
 * @example { "checksum/config": checksum("configmap.yaml") }
 */
export function checksum(file: string): Expr<string> {
  const output = call(INCLUDE, concat([BASE_PATH, literal("/"), toTerm(file)]), CONTEXT);
  return reference(call(SHA256, { ...output, file }));
}

type Rendered<T> = T extends string ? string : T;

/**
 * Renders the Helm actions in a string that the installer gave, or in each string and key of a list or map.
 *
 * @example tpl(values.ingress.host)
 */
export function tpl<const Value>(value: Value): Ref<Rendered<Data<Value>>> {
  return reference(tplTerm(toTerm(value)));
}

/**
 * A resource in the cluster, or an empty map if there is none, as always under `helm template`. With `name` as `""`
 * it gives a list of them in `items`.
 *
 * @example lookup<{ data: Record<string, string> }>("v1", "Secret", release.namespace, "db").data.password
 */
export function lookup<T extends object = Record<string, Open>>(
  apiVersion: Text,
  kind: Text,
  namespace: Text,
  name: Text,
): Ref<T | undefined> {
  return reference(call(LOOKUP, ...[apiVersion, kind, namespace, name].map(toTerm)));
}
