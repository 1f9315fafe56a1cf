import { HelmgenError } from "@helmgen/core";

/** A kind of name, as the API server validates it. The patterns also suit RE2. */
export interface Syntax {
  readonly pattern: string;
  readonly maxLength: number;
  readonly rule: string;
}

export const DNS_LABEL: Syntax = {
  pattern: "^[a-z0-9]([a-z0-9-]*[a-z0-9])?$",
  maxLength: 63,
  rule: "lower-case letters, digits and inner hyphens",
};

export const PORT_NAME: Syntax = {
  pattern: "^([a-z0-9]+-)*[0-9]*[a-z][a-z0-9]*(-[a-z0-9]+)*$",
  maxLength: 15,
  rule: "lower-case letters, digits and single inner hyphens, with at least one letter",
};

export const LABEL_VALUE: Syntax = {
  pattern: "^([A-Za-z0-9]([A-Za-z0-9_.-]*[A-Za-z0-9])?)?$",
  maxLength: 63,
  rule: "letters and digits, with - _ and . between them",
};

export function checkName(what: string, name: unknown, { pattern, maxLength, rule }: Syntax): void {
  if (typeof name === "string" && name.length <= maxLength && RegExp(pattern).test(name)) return;
  const reason = `Kubernetes would refuse ${JSON.stringify(name)} as ${what}: use at most ${maxLength} ${rule}`;
  throw new HelmgenError("INVALID_NAME", reason);
}
