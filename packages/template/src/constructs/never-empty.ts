import { toTerm } from "../model/convert.js";
import { reference } from "./reference.js";
/**
 * For presets: promises that a loop or a binding gives at least one item or entry where it stands. That spares its
 * collection the variable that would tell whether to write `[]`.
 */
export function neverEmpty<T>(members: T): T {
  return reference({ ...toTerm(members), neverEmpty: true });
}
