import { accepts, drawData, isMapping, mapValues } from "./data.js";
import { SUBCHART } from "./shape.js";

/** The mappings that Helm laid over a default. It may delete their null keys before a template can see them. */
export const erasable = new WeakSet();

/** What values.yaml holds for a declaration. An object's own default wins over those of its keys. */
export function defaultsOf(declaration, preset = declaration.default) {
  if (!declaration.listed) return preset;
  return mapValues(declaration.fields, (field, key) => defaultsOf(field, preset?.[key]));
}

/** Helm's merge of an installer's values with defaults. It keeps nulls, so that the evaluator sees who set them. */
function overlay(given, preset) {
  if (given === undefined) return preset;
  if (!isMapping(given) || !isMapping(preset)) return given;
  const merged = { ...preset, ...mapValues(given, (child, key) => overlay(child, preset[key])) };
  erasable.add(merged);
  return merged;
}

/** One key of the values as Helm merges it. A null removes an entry of a map's default, whatever its entries may be. */
function mergeKey(field, given) {
  const merged = overlay(given, defaultsOf(field));
  if (field.kind !== "map" || !isMapping(merged)) return merged;
  return mapValues(merged, (child, key) =>
    child === null && field.default?.[key] != null ? undefined : child,
  );
}

/** The values that the chart's templates see. */
export function coalesce(shape, given) {
  const values = mapValues(shape.fields, (field, key) => mergeKey(field, given[key]));
  if (shape.subchart)
    values[SUBCHART] = {
      ...overlay(values[SUBCHART], shape.subchart),
      global: copiedGlobal(shape, values.global),
    };
  return values;
}

/** A subchart's copy of a global keeps the default where only one of the two is a mapping. */
function copiedGlobal({ fields }, global) {
  const presets = defaultsOf(fields.global);
  return mapValues(global, (value, key) =>
    presets[key] !== undefined && isMapping(presets[key]) !== isMapping(value) ? presets[key] : value,
  );
}

/** An installer's values file that the shape accepts once Helm has merged it with values.yaml. */
export function drawValues(random, shape) {
  return mapValues(shape.fields, (field, key) => {
    const [removable] = field.kind === "map" ? Object.keys(field.default ?? {}) : [];
    // Helms differ on whether a subchart's copy of a global comes back after a null.
    const nulls = !(key === "global" && shape.subchart);
    for (;;) {
      const roll = random.int(0, 9);
      const given = roll === 0 ? undefined : roll === 1 ? null : drawData(random, field, { nulls });
      if (given && removable && random.chance(0.3)) given[removable] = null;
      if (accepts(field, mergeKey(field, given))) return given;
    }
  });
}
