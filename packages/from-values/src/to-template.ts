import { type AnyNode, attributes, Mapping, mapping, node } from "@helmgen/core";
import { type AnyValues, defineValues, pipeline, schemaSource, valuesTree } from "@helmgen/template";
import { FromValuesError } from "./errors.js";
import { toSchema } from "./schema/to-schema.js";

/** A reference to a value, whose properties are references to the values below it. */
interface Reference {
  readonly [name: string]: Reference;
}

/**
 * A template with the keys and comments of some values, or of the part that `names` lead to, in which every leaf is
 * its own `.Values` reference. A list or an empty map is one leaf. For a chart's template, pass the chart's `values`.
 *
 * @example stringify(toTemplate(fromValues(text), "config"))
 */
export function toTemplate(source: Mapping | AnyValues, ...names: readonly string[]): AnyNode {
  const values = source instanceof Mapping ? defineValues(mapping(source, schemaSource(toSchema))) : source;
  const start = (source instanceof Mapping ? source : valuesTree(source)).get(...names);
  if (!start) throw new FromValuesError("UNKNOWN_KEY", "the values have no such key", { path: names });
  return mirror(
    start,
    names.reduce((parent, name) => parent[name] as Reference, values as unknown as Reference),
  );
}

function mirror(original: AnyNode, reference: Reference): AnyNode {
  const { comment, wrap, trailing, origin, layout } = original.attributes ?? {};
  const comments = attributes({ comment, wrap, trailing, origin, layout });
  // A bare reference would leave its key out when null, at two more lines each. What is declared a number is always
  // printed, and as JSON, which is right for whatever the value turns out to be.
  if (original.kind === "scalar") return node(pipeline("number")`${reference}`, comments);
  if (original.kind !== "mapping" || original.names().length === 0)
    return node(reference as object, comments);

  const result = mapping({}, comments);
  for (const [name, member] of original.entries()) {
    if (typeof name === "string") result.add(name, mirror(member, reference[name] as Reference));
    else result.append(member.clone());
  }
  return result;
}
