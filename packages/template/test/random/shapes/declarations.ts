import { drawData, drawScalar, mapValues } from "./data.js";

// A declaration is plain data: a `kind`, its `item`, `fields` or `members`, and `optional`, `nullable` and `default`.
// `style` says how it is written, "zod" or "leaf", and is "untyped" for what an untyped value happens to hold.

/** Keys with their usual kinds. There are few, so that one key has different defaults in different places. */
const SCALAR_KEYS = Object.entries({
  name: "string",
  host: "string",
  port: "integer",
  weight: "number",
  tls: "boolean",
  target: "scalars",
  mode: "enum",
});
const ODD_KEYS = Object.entries({
  "app.io/name": "string",
  no: "boolean",
  1: "integer",
  length: "integer",
  YAML: "string",
  free: "untyped",
});
const NESTED_KEYS = Object.entries({ paths: "list", labels: "map", probe: "object" });
const SCALARS = ["string", "string", "integer", "number", "boolean", "scalars"];

/** One to `most` keys, each with a kind: mostly its usual one. */
export function drawKeys(random, depth, most = 4) {
  const pools = [
    SCALAR_KEYS,
    SCALAR_KEYS,
    SCALAR_KEYS,
    SCALAR_KEYS,
    ODD_KEYS,
    depth > 0 ? NESTED_KEYS : SCALAR_KEYS,
  ];
  const keys = random.many(1, most, () => random.pick(random.pick(pools)));
  if (random.chance(0.4)) keys.push(["port", "integer"]);
  return mapValues(Object.fromEntries(keys), (kind) => (random.chance(0.06) ? random.pick(SCALARS) : kind));
}

/** A declaration of one kind. With `wide`, it has no literal types and no narrow unions, so that any argument of its kind fits it. */
export function drawDeclaration(random, kind, context) {
  const { style, depth, wide } = context;
  const deeper = { ...context, depth: depth - 1 };
  switch (kind) {
    case "enum":
      return wide ? { kind: "string" } : { kind, options: ["a", "b", "web"] };
    case "scalars": {
      const kinds = random.pick([
        ["integer", "string"],
        ["string", "boolean"],
        ["number", "boolean", "string"],
      ]);
      return {
        kind: "union",
        members: (wide ? ["integer", "string", "boolean"] : kinds).map((member) => ({ kind: member })),
      };
    }
    case "untyped": {
      const held = random.pick([
        "scalar",
        "string",
        "number",
        ...(depth > 0 ? ["list", "map", "object"] : []),
      ]);
      const holds = drawDeclaration(random, held, { ...deeper, style: "untyped" });
      return { kind, holds, optional: true, nullMeansAbsent: true };
    }
    case "list":
    case "map": {
      const nested = ["object", "object", "object", "object", "object", "union", "union", "list", "map"];
      const held = random.pick(depth >= 0 && random.chance(0.65) ? nested : [...SCALARS, "untyped"]);
      const item = drawDeclaration(random, held, deeper);
      return { kind, item: random.chance(0.06) ? { ...item, nullable: true } : item };
    }
    case "union":
      return wide || style === "untyped"
        ? drawDeclaration(random, "object", context)
        : drawUnion(random, context);
    case "object": {
      const fields = mapValues(drawKeys(random, depth), (child) => drawField(random, child, deeper));
      return { kind, fields, open: random.chance(0.2), undeclared: style === "untyped" };
    }
    default:
      return { kind };
  }
}

/** The declaration of an object's key: required, optional or nullable, with a default or without. */
export function drawField(random, kind, context) {
  const declaration = drawDeclaration(random, kind, context);
  if (context.style === "untyped") return { ...declaration, optional: true, nullable: true };
  const preset = () => drawData(random, declaration, { complete: context.style === "zod" });
  if (kind === "untyped") return random.chance(0.3) ? { ...declaration, default: preset() } : declaration;
  // A list or map with a default may be null, and then counts as empty.
  const emptied = context.style === "zod" && (kind === "list" || kind === "map");
  const withDefault = () => ({
    default: preset(),
    ...(emptied && { nullMeansAbsent: true, emptiedByNull: true }),
  });
  return {
    ...declaration,
    ...random.pick([
      () => ({}),
      () => ({ optional: true, nullMeansAbsent: context.style === "zod" }),
      () => ({ optional: true, nullable: true }),
      withDefault,
      withDefault,
      withDefault,
      () => (random.chance() ? { nullable: true } : { nullable: true, default: null }),
      () => ({ nullable: true, default: preset() }),
    ])(),
  };
}

/** Objects that share keys, with defaults of their own. A tag tells them apart, or a key that only one has. */
function drawUnion(random, context) {
  const shared = drawKeys(random, 0, 2);
  const tagged = random.chance();
  const members = ["http", "exec", "grpc"].slice(0, random.int(2, 3)).map((name) => {
    const fields = mapValues(shared, (kind) => drawField(random, kind, { ...context, depth: -1 }));
    if (tagged) fields.type = { kind: "enum", options: [name] };
    else
      fields[name] = { kind: "string", ...(random.chance(0.2) && { default: drawScalar(random, "string") }) };
    return { kind: "object", fields, open: random.chance(0.1) };
  });
  return { kind: "union", members, tagged };
}
