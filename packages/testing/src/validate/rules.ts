import type { Path } from "@helmgen/core";
import { childOf, type Fields, getAt, isRecord, stepsOf, traverse } from "../data.js";
import type { Problem } from "../read/yaml.js";
import {
  dataKey,
  dnsLabel,
  labelValue,
  type NameRule,
  portName,
  qualifiedName,
  resourceName,
} from "./names.js";
import { missingField, shown } from "./problems.js";

type Rule = (value: unknown, path: Path, resource: Fields) => Problem[];

function named(code: string, what: string, rule: NameRule): Rule {
  return (value, path) => {
    const broken = typeof value === "string" && rule(value);
    return broken ? [{ code, message: `the ${what} ${shown(value)} ${broken}`, path }] : [];
  };
}

/** For a field that Kubernetes takes as not set when it is empty. */
function optional(rule: Rule): Rule {
  return (value, ...rest) => (value === "" || value === 0 ? [] : rule(value, ...rest));
}

function keyed(rule: Rule): Rule {
  return (_, path, resource) => rule(path.at(-1), path, resource);
}

const text: Rule = (value, path) =>
  typeof value === "string"
    ? []
    : [{ code: "INVALID_FIELD", message: `${shown(value)} is not of type string`, path }];

const portNumber: Rule = (value, path) =>
  typeof value === "number" && (value < 1 || value > 65_535)
    ? [{ code: "INVALID_PORT", message: `the port ${value} is not between 1 and 65535`, path }]
    : [];

const port = named("INVALID_PORT", "port name", portName);

const uniqueNames: Rule = (items, path) => {
  const names = Array.isArray(items) ? items.map((item) => childOf(item, "name")) : [];
  return names.flatMap((name, index) =>
    name && names.indexOf(name) < index
      ? {
          code: "REPEATED_NAME",
          message: `two ${path.at(-1)} are named ${shown(name)}`,
          path: [...path, index, "name"],
        }
      : [],
  );
};

const hasName: Rule = (metadata, path) =>
  childOf(metadata, "name") === undefined && !childOf(metadata, "generateName")
    ? [missingField(path, "name")]
    : [];

const ownName: Rule = (value, path, resource) =>
  named("INVALID_NAME", "name", resourceName(String(resource.kind)))(value, path, resource);

const matchesPods: Rule = (value, path, resource) => {
  const template = getAt(resource, ["spec", "template"]);
  const label = getAt(template, ["metadata", "labels", ...path.slice(-1)]);
  if (!template || label === value) return [];
  const found = label === undefined ? "no such label" : shown(label);
  return [
    {
      code: "SELECTOR_MISMATCH",
      message: `the selector wants ${shown(value)}, and the pods have ${found}`,
      path,
    },
  ];
};

const HANDLERS: readonly string[] = ["exec", "httpGet", "tcpSocket", "grpc", "sleep"];

const oneHandler: Rule = (probe, path) => {
  const found = stepsOf(probe).filter((key) => HANDLERS.includes(`${key}`));
  if (!isRecord(probe) || found.length === 1) return [];
  const message = `exactly one handler is needed, and this has ${found.join(" and ") || "none"}`;
  return [{ code: "PROBE_HANDLERS", message, path }];
};

const LABEL = [
  keyed(named("INVALID_LABEL", "label key", qualifiedName)),
  named("INVALID_LABEL", "label value", labelValue),
  text,
];
const ANNOTATION = [
  keyed(named("INVALID_LABEL", "annotation key", (key) => qualifiedName(key.toLowerCase()))),
  text,
];
const CONTAINERS = " (?:containers|initContainers)";

/** Each pattern is for the kind and then the path, with spaces between. These hold for every resource. */
const COMMON: [RegExp, ...Rule[]][] = [
  [/^\S*(?<!List) metadata$/, hasName],
  [/^\S+ metadata name$/, ownName, text],
  [/^\S+ metadata namespace$/, optional(named("INVALID_NAME", "namespace", dnsLabel))],
  [/^\S+ metadata labels \S*$/, ...LABEL],
  [/^\S+ metadata annotations \S*$/, ...ANNOTATION],
];

/** A custom resource may give these fields another meaning, so these hold for Kubernetes' own kinds alone. */
const OWN: [RegExp, ...Rule[]][] = [
  [/(?:^\S+ spec .*metadata labels| matchLabels| spec nodeSelector|^Service spec selector) \S*$/, ...LABEL],
  [/^\S+ spec .*metadata annotations \S*$/, ...ANNOTATION],
  [/^(?:Deployment|StatefulSet|DaemonSet|ReplicaSet|Job) spec selector matchLabels \S*$/, matchesPods],
  [/^(?:ConfigMap|Secret) (?:data|stringData|binaryData) \S*$/, keyed(named("INVALID_NAME", "key", dataKey))],
  [new RegExp(`(?:${CONTAINERS}| spec volumes) \\d+ name$`), named("INVALID_NAME", "name", dnsLabel)],
  [new RegExp(`(?:${CONTAINERS}(?: \\d+ ports)?| spec volumes|^Service spec ports)$`), uniqueNames],
  [new RegExp(`${CONTAINERS} \\d+ ports \\d+ name$`), optional(port)],
  [
    new RegExp(`${CONTAINERS} \\d+ (?:ports \\d+ containerPort|.*(?:httpGet|tcpSocket|grpc) port)$`),
    port,
    portNumber,
  ],
  [new RegExp(`${CONTAINERS} \\d+ (?:\\w+Probe|lifecycle (?:postStart|preStop))$`), oneHandler],
  [/^Service spec ports \d+ name$/, optional(named("INVALID_PORT", "port name", dnsLabel))],
  [/^Service spec ports \d+ port$/, portNumber],
  [/^Service spec ports \d+ (?:targetPort|nodePort)$/, optional(port), optional(portNumber)],
];

/** What the API server asks of a resource beyond its schema. */
export function brokenRules(resource: Fields, isBuiltIn: boolean): Problem[] {
  const table = isBuiltIn && resource.kind !== "CustomResourceDefinition" ? [...COMMON, ...OWN] : COMMON;
  const problems: Problem[] = [];
  if (!resource.metadata && !String(resource.kind).endsWith("List"))
    problems.push(missingField([], "metadata"));
  traverse(resource, (value, path) => {
    const place = [resource.kind, ...path].map((step) => String(step).replace(/\s/g, "_")).join(" ");
    for (const [pattern, ...rules] of table)
      if (pattern.test(place)) problems.push(...rules.flatMap((rule) => rule(value, path, resource)));
  });
  return problems;
}
