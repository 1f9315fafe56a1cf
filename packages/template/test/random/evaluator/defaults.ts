import { accepts, isMapping } from "../shapes/data.js";
import { defaultsOf, erasable } from "../shapes/values.js";
import { Mapping, Missing, NO_DEFAULT, UNCLEAR, unspecified } from "./model.js";

/** Data as a value that remembers its declaration. Without one, it is untyped. */
export function declared(data, declaration) {
  if (declaration?.kind === "untyped") return declared(data);
  if (data === null || typeof data !== "object") return data ?? undefined;
  if (declaration?.kind === "union") {
    return declared(
      data,
      declaration.members.find((member) => accepts(member, data)),
    );
  }
  if (!isMapping(data)) return data.map((item) => declared(item, declaration?.item));

  const { fields = {}, item, listed } = declaration ?? {};
  const mapping = Object.assign(new Mapping(), { isDeclared: true });
  for (const [key, child] of Object.entries(data)) {
    if (child !== null) mapping.entries.set(key, declared(child, fields[key] ?? item));
    else mapping.nulls.add(key);
    if (child === null && !fields[key]) mapping.undeclaredNulls.add(key);
  }
  for (const [key, field] of Object.entries(fields)) {
    if (mapping.entries.has(key)) continue;
    if (field.kind === "list" || field.kind === "map") mapping.missing.set(key, new Missing(field.kind));
    const preset = listed ? defaultsOf(field) : field.default;
    if (preset == null) continue;
    const isEmptied = field.emptiedByNull && !listed;
    if (data[key] === undefined || (isEmptied && Object.keys(preset).length === 0 && !erasable.has(data)))
      mapping.defaults.set(key, declared(preset, field));
    else if (isEmptied) mapping.defaults.set(key, erasable.has(data) ? UNCLEAR : NO_DEFAULT);
    else mapping.defaults.set(key, !listed && (erasable.has(data) || !field.nullable) ? UNCLEAR : NO_DEFAULT);
  }
  return mapping;
}

/** What `value[key]` gives. The rule that decided it is added to `notes`. */
export function read(value, key, notes) {
  if (Array.isArray(value)) return value[key];
  if (!(value instanceof Mapping)) return undefined;
  if (value.entries.has(key)) return value.entries.get(key);
  const preset = value.defaults.get(key);
  if (preset === UNCLEAR) unspecified("which default applies");
  if (value.doubtful.has(key)) unspecified("whether an absent collection gives a key");
  if (preset !== undefined)
    notes.add(preset === NO_DEFAULT ? "null in place of a default" : "a field's default");
  return preset === undefined || preset === NO_DEFAULT ? value.missing.get(key) : preset;
}

/** An argument of an overridable template. Its own defaults may be lost, and the build warns of that. */
export function withUnclearDefaults(value) {
  if (Array.isArray(value)) return value.length > 0 ? value.map(withUnclearDefaults) : value;
  if (!(value instanceof Mapping) || value.wasMissing) return value;
  const result = value.with([...value.entries].map(([key, child]) => [key, withUnclearDefaults(child)]));
  for (const key of value.defaults.keys()) result.defaults.set(key, UNCLEAR);
  return result;
}

/** An argument with its parameter's defaults behind its own. */
export function asArgument(value, parameter) {
  const { item, fields } = parameter;
  if (Array.isArray(value))
    return item && value.length > 0 ? value.map((child) => asArgument(child, item)) : value;
  if (!(value instanceof Mapping) || !(item || fields) || value.wasMissing) return value;

  const inner = (child, key) => asArgument(child, fields?.[key] ?? item ?? {});
  const result = value.with([...value.entries].map(([key, child]) => [key, inner(child, key)]));
  for (const [key, own] of value.defaults) result.defaults.set(key, inner(own, key));
  for (const [key, field] of Object.entries(fields ?? {})) {
    const preset = defaultsOf(field);
    if (preset == null || value.entries.has(key)) continue;
    if (value.nulls.has(key) && (field.nullable || field.kind === "untyped" || value.defaults.has(key)))
      result.defaults.set(key, UNCLEAR);
    else if (!value.defaults.has(key)) result.defaults.set(key, declared(preset, field));
  }
  return result;
}

/** Mappings laid over one another. A null gives no entry and hides none, and the last default wins. */
export function merge(parts, deep, defaultsReplace = true) {
  const result = new Mapping();
  for (const part of parts.filter((value) => value instanceof Mapping)) {
    for (const [key, value] of [...(defaultsReplace ? defaultsOver(result, part) : []), ...part.entries]) {
      const earlier = result.entries.get(key);
      if (value?.wasMissing && earlier !== undefined)
        unspecified("whether a missing collection hides an entry");
      const meet = deep && earlier instanceof Mapping && value instanceof Mapping;
      result.entries.set(key, meet ? mergeBelow(earlier, value) : value);
      result.doubtful.delete(key);
    }
    for (const key of part.doubtful) {
      if (result.entries.has(key)) unspecified("whether an absent collection gives a key");
      result.doubtful.add(key);
    }
    for (const [key, preset] of part.defaults) {
      const earlier = result.defaults.get(key) ?? preset;
      const clash = earlier !== preset && [earlier, preset].some((one) => typeof one === "symbol");
      result.defaults.set(key, clash ? UNCLEAR : preset);
    }
  }
  // As in any value that is printed whole, a null may be printed where nothing else has its key.
  for (const key of parts.flatMap((part) => [...(part?.nulls ?? [])]))
    if (!result.entries.has(key)) result.nulls.add(key);
  return result;
}

/** The defaults of a later mapping that replace an entry of an earlier one. */
function defaultsOver(earlier, later) {
  const meeting = [...later.defaults].filter(
    ([key, preset]) => preset !== NO_DEFAULT && !later.entries.has(key) && earlier.entries.has(key),
  );
  return meeting.some(([, preset]) => preset === UNCLEAR) ? unspecified("which default applies") : meeting;
}

/** Below the top, a mapping is printed whole, and so may keep its nulls. */
function mergeBelow(earlier, later) {
  const result = merge([earlier, later], true);
  for (const part of ["nulls", "undeclaredNulls"])
    result[part] = new Set([...earlier[part], ...later[part]].filter((key) => !result.entries.has(key)));
  return result;
}
