import { type AnyNode, formatPath, type Path } from "@helmgen/core";
import type { JsonSchema } from "@helmgen/template";
import type { ChartOptions } from "../options/types.js";
import { code, inline, paragraph, tableRow } from "./markdown.js";

/** The text of README.md: the chart's name and description, the author's own Markdown, and the table of values. */
export function readme(
  options: ChartOptions,
  schema: JsonSchema | undefined,
  defaults: AnyNode | undefined,
): string {
  const table = schema ? rows(schema, defaults, []) : [];
  const sections = [
    `# ${inline(options.name)}`,
    options.description && paragraph(options.description),
    (options.readme || "").trim(),
    table.length > 0 && "## Values",
    table.length > 0 &&
      ["| Key | Type | Default | Description |", "| --- | --- | --- | --- |", ...table].join("\n"),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** A row for each value that has no declared keys of its own, and for each group that has a description. */
function rows(schema: JsonSchema, defaults: AnyNode | undefined, path: Path): string[] {
  return Object.entries(schema.properties ?? {}).flatMap(([key, child]) => {
    const value = defaults?.get(key);
    // The schema also admits keys that are not the chart's, and says nothing of them.
    if (typeof child !== "object" || (path.length === 0 && !value && Object.keys(child).length === 0))
      return [];
    const inner = rows(child, value, [...path, key]);
    if (inner.length === 0) return row([...path, key], child, value);
    return child.description ? [row([...path, key], child, undefined), ...inner] : inner;
  });
}

function row(path: Path, schema: JsonSchema, value: AnyNode | undefined): string {
  const preset = value ? code(json(value)) : "";
  const description = schema.description ? inline(schema.description) : "";
  return tableRow([code(formatPath(path)), typeOf(schema), preset, description]);
}

function typeOf(schema: JsonSchema | boolean): string {
  if (typeof schema === "boolean") return "any";
  const choices = schema.enum ?? ("const" in schema ? [schema.const] : undefined);
  const names =
    choices?.map((choice) => (choice === null ? "null" : code(JSON.stringify(choice)))) ??
    (schema.anyOf ?? schema.oneOf)?.map(typeOf) ??
    [schema.type ?? "any"].flat();
  const real = names.filter((name) => name !== "null");
  return [...new Set(real)].join(" or ") || "null";
}

function json(value: AnyNode): string {
  if (value.kind === "mapping") {
    const entries = value
      .names()
      .map((name) => `${JSON.stringify(name)}: ${json(value.get(name) as AnyNode)}`);
    return `{${entries.join(", ")}}`;
  }
  if (value.kind !== "list")
    return value.kind === "scalar" && typeof value.value === "string"
      ? JSON.stringify(value.value)
      : `${value}`;
  const items = value.values().filter(({ kind }) => kind !== "aside");
  return `[${items.map(json).join(", ")}]`;
}
