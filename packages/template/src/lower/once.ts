import type { HelmFunction } from "../functions/entry.js";
import { HAS_KEY, TO_JSON } from "../functions/primitives.js";
import { CONTEXT, call, choice, concat, literal, negation, variable } from "../model/make.js";
import { binding, mapOutcomes } from "../model/structure.js";
import type { NamedTemplate, Term } from "../model/terms.js";
import { ANY, isCollection, withNullable } from "../model/types.js";

const SET: HelmFunction = { name: "set", takes: ["asIs", "text", "value"], gives: ANY };

/**
 * The text for a named template that is worked out once. Helm hands all files of a chart the same map as their
 * context, and each alias of a subchart its own, so the first call leaves the result there.
 */
export function keptInContext({ name, body, unprefixed }: NamedTemplate, isText: boolean): Term {
  const key = literal(`once${unprefixed ? ":" : "."}${name}`);
  const keep = (value: Term): Term =>
    value.kind === "statement"
      ? value
      : binding(variable("_", "a result", ANY), call(SET, CONTEXT, key, value), literal(""));
  const isKept = call({ ...HAS_KEY, takes: ["asIs", "text"] }, CONTEXT, key);
  const kept = call(
    { name: "index", takes: ["asIs", "text"], gives: isText ? withNullable(body.type, false) : ANY },
    CONTEXT,
    key,
  );
  const printed = isText
    ? kept
    : call({ ...TO_JSON, name: isCollection(body.type) ? "toYaml" : "toJson" }, kept);
  return concat([choice(negation(isKept), mapOutcomes(body, keep)), printed]);
}
