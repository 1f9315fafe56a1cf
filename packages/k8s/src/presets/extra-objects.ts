import { type Condition, type Expr, each, type Optional, tpl, when } from "@helmgen/template";

/**
 * One document for each object that the installer lists. The Helm actions in its strings are rendered, unless `tpl`
 * is false: alerting rules and dashboards have braces of their own. Give the same `tpl` to
 * `k8s.values.extraObjects()`.
 *
 * @example k8s.extraObjects(values.extraObjects, { tpl: false })
 */
export function extraObjects(
  objects: readonly object[] | Expr<object[] | undefined>,
  { tpl: rendered = true }: { readonly tpl?: Condition } = {},
): Optional<object[]> {
  return each(objects as Expr<object[]>, (object) => when(rendered, tpl(object), object));
}
