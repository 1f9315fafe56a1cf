import { asPipeline } from "../model/make.js";
import { dropsNull } from "../model/marks.js";
import { valuesBehind } from "../model/promises.js";
import { mapSubterms, rewriter } from "../model/rewrite.js";
import { mapOutcomes } from "../model/structure.js";
import type { Annotated, Binding, Choice, Loop, Term } from "../model/terms.js";
import { anywhere } from "../model/traverse.js";
import { NUMBER, withNullable } from "../model/types.js";

/**
 * For values that are declared with `printNull`: under a key of a document, one that may be absent is printed with no
 * guard. Nothing is changed where it could be looked into, as in a merge, an argument or a named template.
 * `isUnderKey` is for an expression that is itself a key's value.
 */
export function withPrintedNulls(document: Term, isUnderKey = false): Term {
  const visit: (term: Term) => Term = rewriter((term) => {
    switch (term.kind) {
      case "mapping": {
        const members = term.members.map((member) => ({
          ...member,
          value: member.key === undefined ? visit(member.value) : printed(member.value),
        }));
        return members.every(({ value }, index) => value === term.members[index]?.value)
          ? term
          : { ...term, members };
      }
      case "list":
        return mapSubterms(term, visit);
      case "choice":
      case "loop":
      case "binding":
      case "annotated":
        return mapSubterms(term, (inner) => (isBody(term, inner) ? visit(inner) : inner));
      default:
        return term;
    }
  });
  const printed = (value: Term): Term =>
    mapOutcomes(value, (outcome) =>
      printsNull(outcome) && !isOwnCondition(value, outcome) ? unguarded(outcome) : visit(outcome),
    );
  return isUnderKey ? printed(document) : visit(document);
}

function isBody(outer: Choice | Loop | Binding | Annotated, inner: Term): boolean {
  if (outer.kind !== "choice") return inner === outer.body;
  return inner !== outer.condition && (inner === outer.body || inner === outer.otherwise);
}

/** As in `omitEmpty(x)`, which has shown that it is there. */
function isOwnCondition(value: Term, outcome: Term): boolean {
  return (
    value.kind === "choice" &&
    (value.condition === outcome || (value.condition.kind === "nilTest" && value.condition.of === outcome))
  );
}

function printsNull(term: Term): boolean {
  if (!term.type.nullable || term.type.kind === "list" || term.type.kind === "map" || dropsNull(term.type))
    return false;
  return valuesBehind(term)?.printNull === true;
}

/** `quote` gives nothing for nil, which YAML reads as null, and `toJson` and `toYaml` give `null`. */
function unguarded(value: Term): Term {
  const type = value.type.kind === "integer" || value.type.kind === "boolean" ? NUMBER : value.type;
  return { ...asPipeline(value, withNullable(type, false)), printsNull: true };
}

export const usesPrintNull: (term: Term) => boolean = anywhere(
  (term) => term.kind === "root" && term.printNull === true,
  false,
);
