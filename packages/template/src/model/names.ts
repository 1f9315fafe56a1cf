import type { Term } from "./terms.js";
import { isKeyed } from "./types.js";

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** `base`, or `base2`, `base3`… if that is taken. */
export function freeName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}${count}`;
  return name;
}

/** A name for the items of a collection. A callback's own parameter names are of no use, as bundlers change them. */
export function itemName(over: Term): string {
  return singular(over) ?? (isKeyed(over.type) ? "value" : "item");
}

/** `hosts` gives `host`. */
function singular(over: Term): string | undefined {
  if (over.kind === "choice") return singular(over.body);
  if (over.kind === "fallback") return singular(over.value);
  if (over.kind !== "field" || typeof over.key !== "string" || !isIdentifier(over.key)) return undefined;
  if (/(?:tls|dns|cors)$/i.test(over.key)) return undefined;
  const name = over.key.replace(/ies$/, "y").replace(/(ss|x|ch|sh|alias|Alias)es$|([^su])s$/, "$1$2");
  return name === over.key ? undefined : name;
}
