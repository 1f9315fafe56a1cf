import {
  DATA_KEY,
  DNS_LABEL,
  DNS_SUBDOMAIN,
  isValidName,
  LABEL_VALUE,
  type NameSyntax,
  PORT_NAME,
} from "@helmgen/template/internal";

/** What one sort of name must look like. It gives the part of the rule that `name` breaks, if any. */
export type NameRule = (name: string) => string | undefined;

function ruleOf(syntax: NameSyntax): NameRule {
  return (name) => {
    if (isValidName(name, syntax)) return undefined;
    if (name === "") return "must not be empty";
    return name.length > syntax.maxLength
      ? `has ${name.length} characters, and at most ${syntax.maxLength} are allowed`
      : `must hold only ${syntax.rule}`;
  };
}

export const dnsLabel = ruleOf(DNS_LABEL);
export const subdomain = ruleOf(DNS_SUBDOMAIN);
export const portName = ruleOf(PORT_NAME);
export const labelValue = ruleOf(LABEL_VALUE);
export const dataKey = ruleOf(DATA_KEY);

/** The key of a label or an annotation. */
export const qualifiedName: NameRule = (key) => {
  const slash = key.indexOf("/");
  const name = key.slice(slash + 1);
  const prefix = slash < 0 ? undefined : subdomain(key.slice(0, slash));
  if (prefix) return `has a prefix that ${prefix}`;
  return name ? labelValue(name) : "must not be empty";
};

const serviceName: NameRule = (name) =>
  dnsLabel(name) ?? (/^\d/.test(name) ? "must start with a letter" : undefined);

const pathSegment: NameRule = (name) =>
  /^(?!\.\.?$)[^/%]+$/.test(name) ? undefined : 'must not be empty, "." or "..", nor hold "/" or "%"';

const BY_KIND = new Map<string, NameRule>([
  ["Service", serviceName],
  ["Namespace", dnsLabel],
  ["StatefulSet", dnsLabel],
  // Their names go into a label, a CronJob's with 11 characters more.
  ["Job", ruleOf({ ...DNS_SUBDOMAIN, maxLength: 63 })],
  ["CronJob", ruleOf({ ...DNS_SUBDOMAIN, maxLength: 52 })],
  ...[
    "Role",
    "ClusterRole",
    "RoleBinding",
    "ClusterRoleBinding",
    "APIService",
    "CertificateSigningRequest",
    "IPAddress",
    "PodDisruptionBudget",
  ].map((kind) => [kind, pathSegment] as const),
]);

/** The rule for the name of a resource. A custom kind has the usual one, even if it is called as a built-in one is. */
export function resourceName(kind: string, isCustom: boolean): NameRule {
  return (!isCustom && BY_KIND.get(kind)) || subdomain;
}
