import { draw } from "./expressions.js";
import { single } from "./loops.js";
import { node } from "./nodes.js";
import { fits, maybe, present, STRING } from "./types.js";

/** The booleans that every shape has. */
const FLAGS = ["on", "off"];

/** A `pipeline()` that reads the release's name from `$`. */
export const releaseName = () => node("pipeline", STRING);

/**
 * A value under a hand-written `if`. That tests the boolean `flag` or is always true, and it may declare a variable
 * with the name that the compiler would like for one of those around it.
 */
function underBlock(wanted, scope) {
  const { random, likelyNames } = scope;
  const declares = likelyNames.length > 0 && random.chance(0.7) ? random.pick(likelyNames) : undefined;
  const flag = wanted.absent && (!declares || random.chance()) ? random.pick(FLAGS) : undefined;
  if (!flag && !declares) return undefined;
  const value = single(draw(wanted, scope));
  return node("block", flag ? maybe(value.type) : value.type, [value], { flag, declares, form: "flow" });
}

const drawRaw = (wanted, { random }) =>
  fits(STRING, wanted) && random.chance(0.08) ? node("raw", STRING, [], { form: "flow" }) : undefined;

/** Now and then, one of core's nodes as an item. */
export const drawHandwrittenItem = (wanted, scope) =>
  scope.random.chance(0.15) ? underBlock(wanted, scope) : drawRaw(wanted, scope);

/** The value of a key, which now and then is a `raw()`. */
export const drawMember = (wanted, scope) => drawRaw(wanted, scope) ?? draw(wanted, scope);

/** Now and then, the object with a key under a block, if it may have other keys of the type `rest`. */
export function withBlock(object, rest, scope) {
  const value = rest.kind !== "never" && scope.random.chance(0.25) && underBlock(maybe(rest), scope.aside);
  if (!value) return object;
  return {
    ...object,
    type: { ...object.type, rest: present(value.type) },
    keys: ["guarded", ...object.keys],
    args: [value, ...object.args],
  };
}
