import { type AnyNode, Mapping, type Path } from "@helmgen/core";
import { FromValuesError } from "./errors.js";

/** What Helm makes of a values file. */
export type Data = null | boolean | number | string | Data[] | { [name: string]: Data };

/** A child that holds data, with its key or index. */
export type Child = readonly [step: string | number, node: AnyNode];

/** All that a mapping or list holds, notes and blank lines too, each with its key or index if it has one. */
export function membersOf(node: AnyNode): [step: unknown, member: AnyNode][] {
  if (node.kind === "mapping") return node.entries();
  return node.kind === "list" ? [...node.values().entries()] : [];
}

/** The entries of a mapping or the items of a list, without notes and blank lines. */
export function childrenOf(node: AnyNode): Child[] {
  if (node.kind === "mapping") return node.names().map((name) => [name, node.get(name) as AnyNode]);
  if (node.kind !== "list") return [];
  return [
    ...node
      .values()
      .filter((item) => item.kind !== "aside")
      .entries(),
  ];
}

/** Whether a node itself is data, whatever its children are: it holds no template code, and each entry has a name. */
export function isData(node: AnyNode): boolean {
  if (node.block) return false;
  if (node.kind === "scalar") return !node.raw;
  if (node.kind !== "mapping") return node.kind === "list";
  return node.entries().every(([key, member]) => typeof key === "string" || member.kind === "aside");
}

/** Refuses a node that is not data. */
export function expectData(node: AnyNode, path: Path): void {
  if (isData(node)) return;
  throw new FromValuesError("NOT_DATA", "values hold plain data under named keys, and no template code", {
    path,
    origin: node.attributes?.origin,
  });
}

/** The data that a tree holds. */
export function dataOf(node: AnyNode, path: Path = []): Data {
  expectData(node, path);
  if (node.kind === "scalar") return typeof node.value === "bigint" ? Number(node.value) : node.value;
  const entries = childrenOf(node).map(([step, child]) => [step, dataOf(child, [...path, step])] as const);
  return node.kind === "list" ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Refuses what is not a tree of values, such as the text of one. */
export function expectTree(tree: Mapping, caller: string): void {
  if (tree instanceof Mapping) return;
  throw new FromValuesError("NOT_A_MAPPING", `${caller} takes a mapping; make one with fromValues()`);
}
