import { isMapping } from "../shapes/data.js";
import { Draw, Mapping, WRITTEN_NULL } from "./model.js";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/** The ending that Helm may lose from the last string of a collection that is printed whole. */
const FRAGILE_END = /(?:\n\s*\n|^\s*\n|[\xa0\u3000]\s*)$/;

/**
 * Whether Helm's data is what the evaluator expects. The same draw must be the same string everywhere, and another
 * draw another. With `forgiving`, the last string of a collection below the document may have lost its end.
 */
export function matches(expected, actual, forgiving = false) {
  const [strings, draws] = [new Map(), new Map()];

  function same(value, data, depth, isLast) {
    if (value instanceof Draw) {
      if (!strings.has(value) && !draws.has(data)) {
        strings.set(value, data);
        draws.set(data, value);
      }
      return UUID.test(data) && strings.get(value) === data;
    }
    if (Array.isArray(value)) {
      if (!Array.isArray(data) || data.length !== value.length) return false;
      return value.every((item, index) => same(item, data[index], depth + 1, index === value.length - 1));
    }
    if (value instanceof Mapping) {
      if (!isMapping(data)) return false;
      const isAllowed = ([key, child]) =>
        value.entries.has(key) ||
        (child === null
          ? value.nulls.has(key)
          : value.doubtful.has(key) && /^(\[]|{})$/.test(JSON.stringify(child)));
      return (
        Object.entries(data).every(isAllowed) &&
        [...value.entries].every(
          ([key, child]) => Object.hasOwn(data, key) && same(child, data[key], depth + 1, true),
        )
      );
    }
    if (value === undefined || value === WRITTEN_NULL) return data === null;
    const mayBeCut = forgiving && isLast && depth > 2 && typeof value === "string" && FRAGILE_END.test(value);
    return value === data || (mayBeCut && typeof data === "string" && value.trimEnd() === data.trimEnd());
  }

  return same(expected, actual, 0, false);
}

/** An expected value as JSON, with its draws numbered. */
export function describe(expected) {
  const draws = new Map();
  return JSON.stringify(expected, (_, value) => {
    if (value instanceof Mapping) return Object.fromEntries(value.entries);
    if (!(value instanceof Draw)) return value === WRITTEN_NULL ? null : value;
    if (!draws.has(value)) draws.set(value, `<draw ${draws.size + 1}>`);
    return draws.get(value);
  });
}
