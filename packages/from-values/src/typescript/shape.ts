import type { AnyNode } from "@helmgen/core";
import type { Data } from "../data.js";
import type { JsonSchema } from "../schema/json-schema.js";
import { array, type Code, call, type Member, object, string } from "./code.js";
import { type Surroundings, surroundedChildren } from "./surroundings.js";
import { leafType, type Uses } from "./types.js";

/** The `group()` or `leaf()` that declares a node. */
export function declaration(
  key: string,
  node: AnyNode,
  schema: JsonSchema,
  comments: Surroundings,
  uses: Uses,
): Code {
  const { properties, default: _, ...keywords } = schema;
  const members = Object.entries(keywords).map(([name, value]) => ({ name, value: literal(value as Data) }));
  const modifiers = modifiersFor(comments, schema.description ?? "", uses);
  if (!properties) {
    const fields = [...members, { name: "default", value: defaultOf(node, uses) }];
    uses.add("leaf");
    return call(`leaf<${leafType(schema, key, uses)}>`, object(fields), ...modifiers);
  }

  const shape = surroundedChildren(node).map(({ step, node: child, comments: around }): Member => {
    const property = properties[step] as JsonSchema;
    return {
      name: String(step),
      doc: property.description,
      value: declaration(String(step), child, property, around, uses),
    };
  });
  const open = [...members, { name: "additionalProperties", value: "true" }];
  return call("group", object(shape, ","), object(open), ...modifiers);
}

/** A description this short is written as one line, however deep it stands. */
const SHORT = 50;

/** `verbatim()`, unless the description alone gives the same comments. */
function modifiersFor({ above, trailing, below }: Surroundings, description: string, uses: Uses): Code[] {
  const implied = description ? `# ${description}` : undefined;
  const isImplied = above.length < 2 && above[0] === implied && description.length <= SHORT;
  if (isImplied && !trailing && below.length === 0) return [];

  uses.add("verbatim");
  const members: Member[] = [];
  if (above.length > 0 || implied) members.push({ name: "above", value: literal(above) });
  if (trailing) members.push({ name: "trailing", value: string(trailing) });
  if (below.length > 0) members.push({ name: "below", value: literal(below) });
  return [call("verbatim", object(members))];
}

/** A default, with the comments inside it. */
function defaultOf(parent: AnyNode, uses: Uses): Code {
  if (parent.kind === "scalar")
    return literal(typeof parent.value === "bigint" ? Number(parent.value) : parent.value);
  const members = surroundedChildren(parent).map(({ step, node, comments }) => {
    const modifiers = modifiersFor(comments, "", uses);
    if (modifiers.length > 0) uses.add("node");
    const value = defaultOf(node, uses);
    return { name: String(step), value: modifiers.length > 0 ? call("node", value, ...modifiers) : value };
  });
  return parent.kind === "list" ? array(members.map(({ value }) => value)) : object(members);
}

function literal(value: Data): Code {
  if (typeof value === "string") return string(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return array(value.map(literal));
  return object(Object.entries(value).map(([name, child]) => ({ name, value: literal(child) })));
}
