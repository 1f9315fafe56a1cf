/** One kind of name, as the API server validates it. */
export interface NameSyntax {
  /** Reads the same in JavaScript and in RE2, so that it can stand in a values schema. */
  readonly pattern: string;
  readonly maxLength: number;
  /** What the pattern allows, in words that can follow "at most 63" or "must hold only". */
  readonly rule: string;
}

/** The name of a container, a volume or a namespace: a label of RFC 1123. */
export const DNS_LABEL: NameSyntax = {
  pattern: "^[a-z0-9]([a-z0-9-]*[a-z0-9])?$",
  maxLength: 63,
  rule: "lower-case letters, digits and inner hyphens",
};

/** The name of most resources, and of a host: a subdomain of RFC 1123. */
export const DNS_SUBDOMAIN: NameSyntax = {
  pattern: "^[a-z0-9]([a-z0-9-]*[a-z0-9])?(\\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)*$",
  maxLength: 253,
  rule: "lower-case letters and digits, with hyphens or a dot between them",
};

/** The name of a container's port. */
export const PORT_NAME: NameSyntax = {
  pattern: "^([a-z0-9]+-)*[0-9]*[a-z][a-z0-9]*(-[a-z0-9]+)*$",
  maxLength: 15,
  rule: "lower-case letters, digits and single inner hyphens, with at least one letter",
};

/** The value of a label, which may be empty. */
export const LABEL_VALUE: NameSyntax = {
  pattern: "^([A-Za-z0-9]([A-Za-z0-9_.-]*[A-Za-z0-9])?)?$",
  maxLength: 63,
  rule: "letters and digits, with - _ and . between them",
};

/** A key of a ConfigMap or a Secret. It names a file, so it is not `.` and does not start with `..`. */
export const DATA_KEY: NameSyntax = {
  pattern: "^\\.?[A-Za-z0-9_-][A-Za-z0-9_.-]*$",
  maxLength: 253,
  rule: "letters, digits, - _ and ., where the first or second is no dot",
};

/** Whether Kubernetes takes `name` as a name of this kind. */
export function isValidName(name: string, { pattern, maxLength }: NameSyntax): boolean {
  return name.length <= maxLength && new RegExp(pattern).test(name);
}
