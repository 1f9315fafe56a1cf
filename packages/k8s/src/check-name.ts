import { isValidName, type NameSyntax } from "@helmgen/template/internal";
import { K8sError } from "./errors.js";

/** Refuses a constant that Kubernetes would not take as `what`. */
export function checkName(what: string, name: unknown, syntax: NameSyntax): void {
  if (typeof name === "string" && isValidName(name, syntax)) return;
  const fix = `use at most ${syntax.maxLength} ${syntax.rule}`;
  throw new K8sError("INVALID_NAME", `Kubernetes would refuse ${JSON.stringify(name)} as ${what}: ${fix}`);
}
