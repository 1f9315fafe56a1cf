import { expect, it } from "vitest";
import { control, formatPath, mapping, node, note, raw, spread, walk } from "../src/index.js";

function visited(tree, visit = () => {}) {
  const seen = [];
  walk(tree, (child, path) => {
    seen.push([child.kind, path]);
    return visit(child, path);
  });
  return seen.map(([kind, path]) => `${kind} ${formatPath(path)}`.trim());
}

it("gives every node with its path, parents first, through every branch", () => {
  const tree = mapping({ a: [1, spread([2])], b: control(["if .b", { c: 3 }], ["else", 4]) })
    .append(note("n"))
    .add(raw("{{ .k }}"), 5);
  expect(visited(tree)).toEqual([
    "mapping",
    "list a",
    "scalar a[0]",
    "spread a[1]",
    "list a[1]",
    "scalar a[1][0]",
    "control b",
    "mapping b",
    "scalar b.c",
    "scalar b",
    "aside",
    'scalar ["{{ .k }}"]',
  ]);
});

it("skips the children of a node for which it gets false", () => {
  expect(visited(node({ a: [1], b: [2] }), (_, path) => path[0] !== "a")).toEqual([
    "mapping",
    "list a",
    "list b",
    "scalar b[0]",
  ]);
});

it("lets the visitor change the nodes", () => {
  const tree = node({ a: 1, b: [2] });
  walk(tree, (child) => (child.kind === "scalar" ? child.setValue(0) : true));
  expect(tree.toString()).toBe("a: 0\nb:\n- 0\n");
});

it("visits every entry while the visitor deletes them", () => {
  const tree = node({ a: 1, b: 2, c: 3, d: 4 });
  expect(visited(tree, (_, [name]) => name && tree.delete(name))).toHaveLength(5);
  expect(tree.names()).toEqual([]);
});
