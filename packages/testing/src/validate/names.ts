/** What one sort of name must look like. It gives the part of the rule that `name` breaks, if any. */
export type NameRule = (name: string) => string | undefined;

function rule(longest: number, pattern: RegExp, form: string): NameRule {
  return (name) => {
    if (name.length > longest) return `has ${name.length} characters, and at most ${longest} are allowed`;
    return pattern.test(name) ? undefined : `must ${form}`;
  };
}

const WORD = "[a-z0-9](?:[-a-z0-9]*[a-z0-9])?";
const ENDS = "and start and end with a letter or digit";

export const dnsLabel = rule(63, new RegExp(`^${WORD}$`), `hold only a-z, 0-9 and "-", ${ENDS}`);

const dotted = (longest: number): NameRule =>
  rule(longest, new RegExp(`^${WORD}(?:\\.${WORD})*$`), `hold only a-z, 0-9, "-" and ".", ${ENDS}`);

const subdomain = dotted(253);
const serviceName: NameRule = (name) =>
  dnsLabel(name) ?? (/^\d/.test(name) ? "must start with a letter" : undefined);
const pathSegment = rule(Infinity, /^(?!\.\.?$)[^/%]+$/, 'not be empty, "." or "..", nor hold "/" or "%"');

export const portName = rule(
  15,
  new RegExp(`^(?=.*[a-z])(?!.*--)${WORD}$`),
  `hold only a-z, 0-9 and single "-", have a letter, ${ENDS}`,
);

export const labelValue = rule(
  63,
  /^(?:[a-z0-9](?:[-\w.]*[a-z0-9])?)?$/i,
  `hold only letters, digits, "-", "_" and ".", ${ENDS}`,
);

/** The key of a label or an annotation. */
export const qualifiedName: NameRule = (key) => {
  const slash = key.indexOf("/");
  const name = key.slice(slash + 1);
  const prefix = slash < 0 ? undefined : subdomain(key.slice(0, slash));
  if (prefix) return `has a prefix that ${prefix}`;
  return name ? labelValue(name) : "must not be empty";
};

export const dataKey = rule(253, /^[-\w.]+$/, 'hold only letters, digits, "-", "_" and "."');

const BY_KIND = new Map<string, NameRule>([
  ["Service", serviceName],
  ["Namespace", dnsLabel],
  ["StatefulSet", dnsLabel],
  // Their names go into a label, a CronJob's with 11 characters more.
  ["Job", dotted(63)],
  ["CronJob", dotted(52)],
  ...[
    "Role",
    "ClusterRole",
    "RoleBinding",
    "ClusterRoleBinding",
    "APIService",
    "CertificateSigningRequest",
  ].map((kind) => [kind, pathSegment] as const),
]);

/** The rule for the name of a resource. */
export function resourceName(kind: string): NameRule {
  return BY_KIND.get(kind) ?? subdomain;
}
