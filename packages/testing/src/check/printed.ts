import { startsWith } from "../data.js";
import type { Use } from "../explore/formulas.js";
import type { Field } from "../validate/field.js";

/** A path in which each index stands for any. */
export function anyItem(path: readonly unknown[]): unknown[] {
  return path.map((step) => (typeof step === "number" ? null : step));
}

/** Whether one of two paths leads into the other. In either, `null` stands for any step. */
export function overlaps(a: readonly unknown[], b: readonly unknown[]): boolean {
  return startsWith(a, b) || startsWith(b, a);
}

/** The uses that print an input in, above or below a rendered field, as far as its path and kind tell. */
export function usesAround(uses: readonly Use[], { path, resource }: Field): Use[] {
  const place = anyItem(path);
  // A use knows the kind of its document, which for an item is that of the List.
  const isOtherKind = ({ kind }: NonNullable<Use["field"]>): boolean =>
    kind?.kind === "constant" && kind.value !== resource.kind && resource.path.length === 0;
  return uses.filter(({ field }) => field && !isOtherKind(field) && overlaps(place, anyItem(field.path)));
}
