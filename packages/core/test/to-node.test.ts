import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import {
  block,
  comment,
  control,
  definition,
  documents,
  mapping,
  node,
  spread,
  stringify,
  toNode,
} from "../src/index.js";
import { failure, lines, render } from "./support.js";

function contextsIn(makeTree) {
  const contexts = [];
  const source = {
    [toNode](context) {
      contexts.push(context);
      return context.place === "items" ? [1] : { z: 1 };
    },
  };
  stringify(makeTree(source));
  return contexts;
}

it.each([
  ["document", [], (source) => source],
  ["document", [1], (source) => documents({}, source)],
  ["body", [], (source) => definition("a", source)],
  ["value", ["a", "b"], (source) => ({ a: { b: source } })],
  ["value", ["a"], (source) => ({ a: { [toNode]: () => source } })],
  ["item", ["a", 0], (source) => ({ a: [source] })],
  ["items", [0], (source) => [spread(source)]],
  ["entries", ["a"], (source) => ({ a: mapping().append(source) })],
])("tells a source that it stands as %s at %j", (place, path, makeTree) => {
  expect(contextsIn(makeTree)).toEqual([{ place, path, blocks: [], template: true }]);
});

it("tells a source the actions around it, in each branch where it stands", () => {
  const contexts = contextsIn((source) => {
    const shared = node(source, block("if .c"));
    return node([control(["with .b", shared], ["else", shared])], block("range .a"));
  });
  expect(contexts.map(({ blocks }) => blocks)).toEqual([
    ["range .a", "with .b", "if .c"],
    ["range .a", "else", "if .c"],
  ]);
});

it("asks again each time, and changes neither the tree nor the source's node", () => {
  const own = node(1);
  const tree = mapping().add("a", { [toNode]: () => own }, comment("c"));
  expect(stringify(tree)).toBe(lines("# c", "a: 1"));
  own.setValue(2);
  expect(stringify(tree)).toBe(lines("# c", "a: 2"));
  expect([tree.get("a")?.kind, own.comment]).toEqual(["deferred", ""]);
});

it("refuses a bad result with its whole path", () => {
  expect(failure(() => stringify({ a: { [toNode]: () => ({ b: Number.NaN }) } })).path).toEqual(["a", "b"]);
});

describe.each(helms())("Helm $version", (helm) => {
  it("keeps a source's own condition under a block", () => {
    const guarded = (outer, inner) =>
      node({ [toNode]: () => node(1, block(`if ${inner}`)) }, block(`if ${outer}`));
    const tree = {
      both: guarded(true, true),
      outer: guarded(true, false),
      inner: guarded(false, true),
      removed: guarded(true, false).set(block("")),
    };
    expect(render(helm, tree)).toEqual([{ both: 1 }]);
  });
});
