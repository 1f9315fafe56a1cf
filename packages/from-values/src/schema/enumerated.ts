/** How the names of Kubernetes' fields that take one of a few words end. The compiler refuses a mere `string` there. */
const ENDINGS = [
  "accessmode",
  "accessmodes",
  "completionmode",
  "completionmodes",
  "effect",
  "ipfamilies",
  "operator",
  "policy",
  "propagation",
  "protocol",
  "scheme",
  "sessionaffinity",
  "type",
  "volumebindingmode",
  "volumebindingmodes",
  "volumemode",
  "volumemodes",
  "whenunsatisfiable",
] as const;

/** The name, in lower case, of a field that takes one of a few words. */
export type EnumeratedName = `${string}${(typeof ENDINGS)[number]}`;

/** Whether a key is named like a field that takes one of a few words. */
export function isEnumerated(key: string): boolean {
  const name = key.toLowerCase();
  return ENDINGS.some((ending) => name.endsWith(ending));
}
