import { isRequired, mapValues } from "./data.js";

const json = JSON.stringify;

/** A key as it is written in an object literal. */
export const keySource = (key) => (/^[a-z_]\w*$/i.test(key) && key !== "__proto__" ? key : `[${json(key)}]`);

const objectSource = (fields, source) =>
  `{ ${Object.entries(fields)
    .map(([key, field]) => `${keySource(key)}: ${source(field)}`)
    .join(", ")} }`;

/** The source of a shape: the argument of `defineValues()`, or the parameters of `define()`. */
export const shapeSource = (fields) => objectSource(fields, entrySource);

function entrySource(declaration) {
  if (declaration.style === "zod") return zodSource(declaration);
  if (declaration.style === "leaf") return `leaf(${json(jsonSchema(declaration))})`;
  if (!declaration.listed) return json(declaration.default);
  const keywords = {
    ...(isWrittenOpen(declaration) && { additionalProperties: true }),
    ...(declaration.nullable && { type: ["object", "null"] }),
  };
  const shape = shapeSource(declaration.fields);
  return Object.keys(keywords).length > 0 ? `group(${shape}, ${json(keywords)})` : shape;
}

const isWrittenOpen = ({ open, writtenClosed }) => Boolean(open) && !writtenClosed;

function zodSource(declaration) {
  const { nullable, optional, default: preset } = declaration;
  const ending = preset !== undefined ? `.default(${json(preset)})` : optional ? ".optional()" : "";
  return `z.${zodType(declaration)}${nullable ? ".nullable()" : ""}${ending}`;
}

function zodType(declaration) {
  const { kind, item, options, members } = declaration;
  switch (kind) {
    case "integer":
      return "int()";
    case "count":
      return "int().min(-1).max(3)";
    case "untyped":
      return "any()";
    case "enum":
      return options.length === 1 ? `literal(${json(options[0])})` : `enum(${json(options)})`;
    case "list":
      return `array(${zodSource({ ...item, optional: false })})`;
    case "map":
      return `record(z.string(), ${zodSource({ ...item, optional: false })})`;
    case "object":
      return `${isWrittenOpen(declaration) ? "looseObject" : "object"}(${objectSource(declaration.fields, zodSource)})`;
    case "union":
      return `${declaration.tagged ? 'discriminatedUnion("type", ' : "union("}[${members.map(zodSource).join(", ")}])`;
    default:
      return `${kind}()`;
  }
}

function jsonSchema(declaration) {
  const schema = jsonType(declaration);
  if (declaration.nullable) {
    if (schema.type) schema.type = [schema.type, "null"];
    schema.enum?.push(null);
    (schema.anyOf ?? schema.oneOf)?.push({ type: "null" });
  }
  return { ...schema, default: declaration.default };
}

function jsonType({ kind, item, fields, options, members, tagged, open }) {
  switch (kind) {
    case "untyped":
      return {};
    case "enum":
      return { enum: [...options] };
    case "list":
      return { type: "array", items: jsonSchema(item) };
    case "map":
      return { type: "object", additionalProperties: jsonSchema(item) };
    case "union":
      return { [tagged ? "oneOf" : "anyOf"]: members.map(jsonSchema) };
    case "object": {
      const required = Object.keys(fields).filter((key) => isRequired(fields[key]));
      return {
        type: "object",
        properties: mapValues(fields, jsonSchema),
        ...(required.length > 0 && { required }),
        ...(!open && { additionalProperties: false }),
      };
    }
    default:
      return { type: kind };
  }
}
