import { type Expr, each, type Optional, tpl } from "@helmgen/template";

/** One document for each object that the installer lists, with the Helm actions in its strings rendered. */
export function extraObjects(objects: readonly object[] | Expr<object[] | undefined>): Optional<object[]> {
  return each(objects as Expr<object[]>, (object) => tpl(object));
}
