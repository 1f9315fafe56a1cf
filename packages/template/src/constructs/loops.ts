import { TemplateError } from "../errors.js";
import { toTerm } from "../model/convert.js";
import { nextSerial, variable } from "../model/make.js";
import { isIdentifier, itemName } from "../model/names.js";
import { withResultType } from "../model/reduce.js";
import { binding, loop, mappingTerm, mergeTerm, reduceTerm } from "../model/structure.js";
import type { Loop, Term, Variable } from "../model/terms.js";
import {
  ANY,
  contentOf,
  INTEGER,
  isKeyed,
  isNumeric,
  NEVER,
  NUMBER,
  STRING,
  withNullable,
} from "../model/types.js";
import type { Checked, CheckedRef } from "../typing/checked.js";
import type { Data, ItemOf, KeyOf, Merged } from "../typing/data.js";
import type { Each, Either, Entry, Expr, Open, Ref, When } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import type { Spelling } from "../typing/unknown-fields.js";
import { bodyOf } from "./callback.js";
import { reference } from "./reference.js";

type Collection = number | object | undefined;

/** Refuses, at compile time, an expression that is no list, map or count. */
type Loopable<C> = NoInfer<[ItemOf<C>] extends [never] ? { notAListOrMapOrCount: Data<C> } : unknown>;

/**
 * Repeats `body` for each item of a list, each entry of a map in the order of its keys, or each number below a count.
 * As a key's value it gives a list, inside an array its items stand in place, and as a whole template it gives
 * documents. If `body` returns an `entry()`, it gives a mapping.
 *
 * @example each(values.env, (value, name) => ({ name, value }))
 */
export function each<const C extends Collection, const Body, Expected = unknown, Place = unknown>(
  collection: C & Loopable<C>,
  body: (item: Ref<ItemOf<C>>, key: Ref<KeyOf<C>>) => Body,
): Checked<Each<Body, Expected>, Spelling<Body>[], Place> {
  return reference(loopOver("each", collection, (item, key) => bodyOf("each", body, item, key)));
}

export function loopOver(
  caller: string,
  collection: unknown,
  body: (item: unknown, key: unknown) => Term,
): Loop {
  const over = toTerm(collection);
  const { type } = over;
  const index: Variable = {
    ...variable("index", `the index of ${caller}()`, INTEGER),
    exact: true,
    serial: nextSerial(),
  };
  if (isNumeric(type) || type.kind === "scalar")
    return loop(over, index, index, body(reference(index), reference(index)));
  if (type.kind === "string" || type.kind === "boolean") {
    throw new TemplateError(
      "WRONG_TYPE",
      `${caller}() takes a list, a map or a count, and this is a ${type.kind}`,
    );
  }

  const key =
    type.kind === "list"
      ? index
      : variable("key", `the key of ${caller}()`, isKeyed(type) ? STRING : withNullable(ANY, false));
  const item: Variable = {
    ...variable(itemName(over), `the item of ${caller}()`, contentOf(type)),
    source: { of: over, key },
    serial: nextSerial(),
  };
  return loop(over, item, key, body(reference(item), reference(key)));
}

/**
 * One entry of a mapping, with a key that Helm works out. Return it from `each()`, give it to `merge()`, or use it as
 * a mapping of one key.
 *
 * @example each(values.users, (user) => entry(str`${user.name}.conf`, user.config))
 */
export function entry<const Value>(key: Text, value: Value): Entry<Value> {
  const members = value === undefined ? [] : [{ key: toTerm(key), value: toTerm(value) }];
  return reference(mappingTerm(members));
}

type MapPart =
  | (object & { readonly length?: never })
  | Expr<object | null | undefined>
  | When<MapPart, Open>
  | Either<MapPart, Open>
  | undefined;

/**
 * One mapping with the entries of all `parts`. Later ones win, each key is printed once, and nested maps are not
 * merged.
 *
 * @example merge(values.podLabels, { app: release.name }, when(values.canary, { track: "canary" }))
 */
export function merge<const Parts extends readonly MapPart[], Place = unknown>(
  ...parts: Parts
): CheckedRef<Merged<Parts>, Spelling<Parts[number]>, Place> {
  return reference(mergeTerm(mapParts("merge", parts)));
}

/**
 * The entries of all `parts`, printed one after another as hand-written charts do. The template is shorter than that of
 * `merge()`, but a key that two parts have is printed twice.
 *
 * @example joinMaps({ app: release.name }, values.podLabels)
 */
export function joinMaps<const Parts extends readonly MapPart[], Place = unknown>(
  ...parts: Parts
): CheckedRef<Merged<Parts>, Spelling<Parts[number]>, Place> {
  return reference(mappingTerm(mapParts("joinMaps", parts).map((value) => ({ key: undefined, value }))));
}

function mapParts(caller: string, parts: readonly MapPart[]): Term[] {
  const terms = parts.filter((part) => part !== undefined).map(toTerm);
  for (const [index, { type }] of terms.entries()) {
    if (isKeyed(type) || type.kind === "any" || type.kind === "never") continue;
    const fix =
      type.kind === "list"
        ? "; an each() must return entry(key, value), and lists are joined as [...a, ...b]"
        : "";
    throw new TemplateError(
      "WRONG_TYPE",
      `${caller}() takes maps, and argument ${index + 1} is of type ${type.kind}${fix}`,
    );
  }
  return terms;
}

/**
 * Go's `$name := value`: works `value` out once, for all its uses in `body`.
 *
 * @example bind("password", fn.randAlphaNum(24), (password) => ({ password, url: str`db://app:${password}@db` }))
 */
export function bind<const Value, const Body, Expected = unknown, Place = unknown>(
  name: string,
  value: Value,
  body: (value: Ref<Data<Value>>) => Body,
): Checked<Either<Body, Expected>, Spelling<Body>, Place> {
  if (typeof name !== "string" || !isIdentifier(name)) {
    throw new TemplateError(
      "EXPRESSION_MISUSE",
      "bind() needs a name of letters, digits and _, without the $",
    );
  }
  const term = toTerm(value);
  const bound = { ...variable(name, `the variable "${name}" of bind()`, term.type), source: { of: term } };
  return reference(binding(bound, term, bodyOf("bind", body, reference(bound))));
}

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/**
 * Go's `$result = …` in a loop: starts from `initial`, and lets `step` give the next result for each item.
 *
 * @example reduce(values.volumes, 0, (total, volume) => fn.add(total, volume.size))
 */
export function reduce<const C extends Collection, Initial, Step>(
  collection: C & Loopable<C>,
  initial: Initial,
  step: (result: Ref<Widened<Data<Initial>>>, item: Ref<ItemOf<C>>, key: Ref<KeyOf<C>>) => Step,
): Ref<Widened<Data<Initial>> | Data<Step>> {
  const start = toTerm(initial);
  // What the steps put into a collection is not known before they are built.
  const isScalar = start.type.kind === "string" || start.type.kind === "boolean";
  const result = variable(
    "result",
    "the result of reduce()",
    isScalar ? start.type : isNumeric(start.type) ? NUMBER : ANY,
  );
  const steps = loopOver("reduce", collection, (item, key) => {
    const value = bodyOf("reduce", step, reference(result), item, key);
    return { kind: "statement", variable: result, value, type: NEVER };
  });
  return reference(withResultType(reduceTerm(result, start, steps)));
}
