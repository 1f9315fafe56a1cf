import { accepts, drawData, isMapping, mapValues } from "./data.js";
import { SUBCHART } from "./shape.js";

/** For each mapping that Helm laid over a default: its null keys, which some Helms delete before a template runs. */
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

/** The values that the chart's templates see. */
export function coalesce(shape, given) {
  const values = overlay(given, defaultsOf(shape));
  if (shape.subchart)
    values[SUBCHART] = { ...overlay(values[SUBCHART], shape.subchart), global: values.global };
  return values;
}

/** An installer's values file that the shape accepts once Helm has merged it with values.yaml. */
export function drawValues(random, shape) {
  return mapValues(shape.fields, (field, key) => {
    const preset = defaultsOf(field);
    // Helms differ on whether a subchart's copy of a global comes back after a null.
    const nulls = !(key === "global" && shape.subchart);
    for (;;) {
      const roll = random.int(0, 9);
      const given = roll === 0 ? undefined : roll === 1 ? null : drawData(random, field, { nulls });
      if (accepts(field, overlay(given, preset))) return given;
    }
  });
}
