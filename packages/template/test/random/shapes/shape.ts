import { drawData, drawScalar, mapValues } from "./data.js";
import { drawDeclaration, drawField, drawKeys } from "./declarations.js";

// An object is `listed` when each of its keys has a line in values.yaml, so that Helm itself applies their defaults.

/** The key of the subchart's values. */
export const SUBCHART = "db";

const TOP_KEYS = {
  text: "string",
  word: "string",
  size: "integer",
  limit: "integer",
  ratio: "number",
  on: "boolean",
  off: "boolean",
  target: "scalars",
  free: "untyped",
  loose: "untyped",
  ports: "list",
  jobs: "list",
  hosts: "list",
  args: "list",
  env: "map",
  routes: "map",
  "pod-labels": "map",
  service: "object",
  ingress: "object",
  default: "object",
  check: "union",
};

/** The values of a chart, and for every other chart the defaults of its subchart. */
export function drawShape(random) {
  const fields = mapValues(TOP_KEYS, (kind) => drawEntry(random, kind, { depth: 2 }));
  fields.count = { kind: "count", style: "zod", default: 2 };
  fields.global = drawShared(random);
  if (random.chance()) return { kind: "object", listed: true, fields };

  fields[SUBCHART] = drawShared(random);
  const subchart = { a: drawScalar(random, "scalar"), ...subchartDefaults(random, fields[SUBCHART]) };
  return { kind: "object", listed: true, fields, subchart };
}

/** One key of a shape, in any of the styles that it can be written in. */
export function drawEntry(random, kind, context) {
  const style = random.pick(["plain", "zod", "zod", "leaf"]);
  const plain = style === "plain" && drawPlain(random, kind, context);
  if (plain) return plain;
  if (style !== "leaf")
    return listed({ ...drawField(random, kind, { ...context, style: "zod" }), style: "zod" });
  const field = { ...drawField(random, kind, { ...context, style }), style };
  return field.default === undefined ? { ...field, optional: true, nullMeansAbsent: true } : removable(field);
}

function drawPlain(random, kind, context) {
  const style = "plain";
  const scalar = (name) => ({
    kind: name,
    style,
    default: name === "number" ? 0.5 : drawScalar(random, name),
  });
  const untyped = () => drawDeclaration(random, "untyped", { ...context, depth: 1 });
  if (["string", "integer", "number", "boolean"].includes(kind)) return scalar(kind);
  if (kind === "untyped") return { ...untyped(), style, default: null };
  if (kind === "map") return removable({ kind, style, item: untyped(), default: {} });
  if (kind === "object") {
    const keywords = random.chance(0.4) && { open: random.chance(), nullable: random.chance() };
    return { ...drawGroup(random, context), ...keywords };
  }
  if (kind !== "list") return undefined;
  if (random.chance(0.3)) return removable({ kind, style, item: untyped(), default: [] });
  if (random.chance()) return removable({ kind, style, item: { kind: "string" }, default: ["a"] });
  const fields = mapValues({ name: "string", port: "integer" }, (name) => ({
    kind: name,
    optional: true,
    nullable: true,
  }));
  return removable({
    kind,
    style,
    item: { kind: "object", fields, open: true },
    default: [{ name: "a", port: 1 }],
  });
}

function drawGroup(random, context) {
  const deeper = { ...context, depth: context.depth - 1 };
  const fields = mapValues(drawKeys(random, context.depth), (kind) => drawEntry(random, kind, deeper));
  return { kind: "object", style: "plain", listed: true, fields };
}

/** A list or map with a line of its own may be null, and then counts as empty. */
const removable = (field) =>
  field.kind === "list" || field.kind === "map" ? { ...field, nullMeansAbsent: true } : field;

/** zod's objects are listed key by key, down to the first that may be missing. */
function listed(field) {
  if (field.kind !== "object" || field.optional || field.nullable) return removable(field);
  return { ...field, listed: true, fields: mapValues(field.fields, listed) };
}

/** `global`, or the values of a subchart: other charts add to them, so they are open though written as closed. */
function drawShared(random) {
  const group = drawGroup(random, { depth: 1 });
  group.fields.labels = drawGroup(random, { depth: 0 });
  const opened = (field) =>
    field.listed
      ? { ...field, open: true, writtenClosed: !field.open, fields: mapValues(field.fields, opened) }
      : field;
  return opened(group);
}

/** Defaults for some of the scalars that the parent declares, and for a key that it does not. */
function subchartDefaults(random, { fields }) {
  const own = mapValues(fields, (field) => {
    if (field.listed && !field.nullable) return subchartDefaults(random, field);
    const isScalar = ["string", "integer", "number", "boolean"].includes(field.kind);
    return isScalar && field.default !== null && random.chance() ? drawData(random, field) : undefined;
  });
  return { ...own, b: drawScalar(random, "scalar") };
}
