import { type AnyNode, mapping } from "@helmgen/core";
import { isTrue } from "../model/make.js";
import { dropsNull } from "../model/marks.js";
import { mayHoldNil } from "../model/structure.js";
import type { Merge, Term } from "../model/terms.js";
import { isPath } from "../model/traverse.js";
import { ANY, contentOf, mapOf } from "../model/types.js";
import { actionText, apply } from "./code.js";
import { coerce } from "./coerce.js";
import { contents } from "./contents.js";
import { expression, structureCode } from "./expression.js";
import { fragileAt } from "./fragile.js";
import { possibleKeys } from "./merge-keys.js";
import { lower } from "./nodes.js";
import { yamlWithoutNulls } from "./null-free.js";
import { outlinedSplice, withOutline } from "./outline.js";
import { parseYaml } from "./output-format.js";
import type { Scope } from "./scope.js";

/**
 * `mergeOverwrite` of all parts, for a named template that an installer's map comes after. It would also merge the maps
 * below a key, so it serves only where no part but the last has any.
 */
export function mergedByHelm(term: Merge, scope: Scope): AnyNode | undefined {
  const { parts } = term;
  const [first, ...later] = parts;
  if (
    first?.kind !== "include" ||
    first.type.nullable ||
    !isTrue(contents(first, scope)) ||
    !scope.registry.owner ||
    scope.flag ||
    fragileAt(term, scope).length > 0
  )
    return undefined;
  const isSimple = (part: Term): boolean =>
    isPath(part) ||
    (part.kind === "include" && !part.type.nullable) ||
    structureCode(part, scope, "value") !== undefined;
  const holdsScalars = ({ type }: Term): boolean =>
    !["any", "list", "map", "object"].includes(contentOf(type).kind);
  if (
    later.every(possibleKeys) ||
    !parts.slice(0, -1).every(holdsScalars) ||
    !later.every((part) => part.type.kind !== "any" && isSimple(part))
  )
    return undefined;

  const maps = parts.map((part) => {
    if (!mayHoldNil(part)) return coerce(part, "map", scope);
    // Its nulls are removed in place, which only a map that is declared so may notice.
    const own = dropsNull(part.type)
      ? expression(part, scope)
      : apply("deepCopy", coerce(part, "map", scope));
    return parseYaml(yamlWithoutNulls(own, scope), mapOf(ANY), true);
  });
  const pipe = actionText(apply("toYaml", apply("mergeOverwrite", ...maps)));
  return mapping().append(
    withOutline(pipe, () => mapping().append(...parts.map((part) => outlineOf(part, scope)))),
  );
}

/** A policy must still see the entries that the chart itself gives. */
function outlineOf(part: Term, scope: Scope): AnyNode {
  return part.kind === "mapping" ? lower(part, scope, "entries") : outlinedSplice("toYaml .", part, scope);
}
