import { REQUIRED } from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { ABSENT, call, choice, fallbackTerm, nilTest } from "../model/make.js";
import { hasRequiredKey } from "../model/marks.js";
import { asOneValue } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { NEVER } from "../model/types.js";
import type { Checked } from "../typing/checked.js";
import type { Data, Present } from "../typing/data.js";
import type { Either, Expr, Ref, When } from "../typing/forms.js";
import type { Spreadable } from "../typing/spreadable.js";
import type { Text } from "../typing/templated.js";
import type { Spelling } from "../typing/unknown-fields.js";
import { bodyOf } from "./callback.js";
import type { Condition } from "./logic.js";
import { reference } from "./reference.js";

/**
 * `body` where the condition holds. Elsewhere the key, item or document is absent.
 *
 * @example { replicas: when(not(values.autoscaling.enabled), values.replicas) }
 */
export function when<const Body, Expected = unknown, Place = unknown>(
  condition: Condition,
  body: Body,
): Checked<When<Body, Expected> & NoInfer<Spreadable<Body>>, Spelling<Body>, Place>;
/** `body` where the condition holds, and `otherwise` elsewhere. A `when()` as `otherwise` is written as `else if`. */
export function when<const Body, const Otherwise, Expected = unknown, Place = unknown>(
  condition: Condition,
  body: Body,
  otherwise: Otherwise,
): Checked<
  Either<Body | Otherwise, Expected> & NoInfer<Spreadable<Body | Otherwise>>,
  Spelling<Body | Otherwise>,
  Place
>;
export function when(condition: unknown, body: unknown, otherwise?: unknown): unknown {
  const test = toTerm(condition);
  if (body === undefined) return reference(choice(test, ABSENT, optionalTerm(otherwise)));
  const term = toTerm(body);
  return reference(choice(test, term, optionalTerm(otherwise), term === test));
}

function optionalTerm(value: unknown): Term | undefined {
  return value === undefined ? undefined : toTerm(value);
}

/**
 * Go's `with`: calls `body` with a value that is known to be there. It is not where it is null, absent, `""`, or an
 * empty list or map. `false` and `0` are there, and so is an object with declared keys that is given as `{}`.
 *
 * @example withValue(values.tls, (tls) => ({ secretName: tls.secret }))
 */
export function withValue<Value extends Condition, const Body, Expected = unknown, Place = unknown>(
  value: Value,
  body: (value: Ref<Present<Value>>) => Body,
): Checked<When<Body, Expected> & NoInfer<Spreadable<Body>>, Spelling<Body>, Place>;
/** As above, with `otherwise` for where the value is not there. */
export function withValue<
  Value extends Condition,
  const Body,
  const Otherwise,
  Expected = unknown,
  Place = unknown,
>(
  value: Value,
  body: (value: Ref<Present<Value>>) => Body,
  otherwise: Otherwise,
): Checked<
  Either<Body | Otherwise, Expected> & NoInfer<Spreadable<Body | Otherwise>>,
  Spelling<Body | Otherwise>,
  Place
>;
export function withValue(value: unknown, body: (value: never) => unknown, otherwise?: unknown): unknown {
  const own = toTerm(value);
  const term = asOneValue(own);
  // What `merge()` makes of maps has no keys of its own, and is a map like them.
  const isObject = term.type.kind === "object" && Boolean(term.type.fields?.size);
  const test = nilTest(isObject && !hasRequiredKey(term.type) ? "present" : "filled", term);
  const given = value === undefined || term !== own ? reference(term) : value;
  return reference(choice(test, bodyOf("withValue", body, given), optionalTerm(otherwise), true));
}

/**
 * `value`, or no key at all where it is null, `""`, or a list or mapping with nothing in it.
 *
 * @example { tolerations: omitEmpty(values.tolerations) }
 */
export function omitEmpty<const Value, Expected = unknown, Place = unknown>(
  value: Value,
): Checked<When<Value, Expected>, Spelling<Value>, Place> {
  const term = toTerm(value);
  return reference(choice(nilTest("filled", term), term, undefined, true));
}

/**
 * `value`, or no key at all where Helm's `with` would skip it: where `omitEmpty()` would, and for `false` and `0` too.
 *
 * @example { debug: omitFalsy(values.debug) }
 */
export function omitFalsy<const Value, Expected = unknown, Place = unknown>(
  value: Value,
): Checked<When<Value, Expected>, Spelling<Value>, Place> {
  const term = toTerm(value);
  return reference(choice(term, term, undefined, true));
}

/**
 * `other` where `value` is null, absent or `""`. Unlike Helm's `default`, it keeps `false` and `0`.
 *
 * @example fallback(values.image.tag, chart.appVersion)
 */
export function fallback<const Value, const Other>(
  value: Value,
  other: Other,
): Ref<Present<Value> | Data<Other>> {
  return reference(fallbackTerm(asOneValue(toTerm(value)), asOneValue(toTerm(other)), "set"));
}

/**
 * `value`, which stops the render with `message` where it is null, absent or `""`.
 *
 * @example required(values.database.host, "database.host must be set")
 */
export function required<const Value>(value: Value, message: Text): Ref<Present<Value>> {
  return reference(call(REQUIRED, toTerm(message), toTerm(value)));
}

/**
 * Stops the render with `message`. It can stand for a value, an item or a document.
 *
 * @example when(and(values.tls, not(values.host)), fail("tls needs a host"))
 */
export function fail(message: Text): Expr<never> {
  return reference({ kind: "statement", variable: undefined, value: toTerm(message), type: NEVER });
}
