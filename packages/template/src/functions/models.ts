import type { Model, ModelTools } from "./entry.js";

// How Helm reads plain data, for the models in the entries.

export function isTruthy(value: unknown): boolean {
  return typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}

export function textOf(value: unknown): string {
  return Array.isArray(value) ? value.map(textOf).join("") : String(value ?? "");
}

export function numberOf(value: unknown): number {
  return Number(value ?? 0) || 0;
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

export function goKindOf(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "slice" : "map";
  return { string: "string", boolean: "bool", number: "float64" }[typeof value as string] ?? "invalid";
}

export function onText(model: (args: [string, string, string], tools: ModelTools) => unknown): Model {
  return (args, tools) => model(args.map(textOf) as [string, string, string], tools);
}

export function onNumbers(step: (a: number, b: number) => number): Model {
  return (args) => args.map(numberOf).reduce((a, b) => step(a, b));
}

export function utf8Length(text: string): number {
  return encodeURIComponent(text.toWellFormed()).replace(/%../g, "x").length;
}
