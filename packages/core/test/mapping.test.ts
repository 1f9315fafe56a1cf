import { Random } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { attributes, block, comment, mapping, node, note, raw, stringify, toNode } from "../src/index.js";
import { lines } from "./support.js";

it("is made from an object, a Map, pairs or a mapping", () => {
  const sources = [
    { b: 1, a: 2 },
    new Map(Object.entries({ b: 1, a: 2 })),
    Object.entries({ b: 1, a: 2 }),
    mapping({ b: 1, a: 2 }),
  ];
  for (const source of sources)
    expect(mapping(source).add("c", 3).toString()).toBe(lines("b: 1", "a: 2", "c: 3"));
  expect(sources[3].has("c")).toBe(false);
});

it("moves an entry to the end on add() and merge()", () => {
  expect(mapping({ a: 1, b: 2 }).add("a", 3).toString()).toBe(lines("b: 2", "a: 3"));
  expect(
    mapping({ a: 1, b: 2, c: 3 })
      .merge(mapping({ b: 4, d: 5, a: 6 }))
      .toString(),
  ).toBe(lines("c: 3", "b: 4", "d: 5", "a: 6"));
});

it("can be merged with itself", () => {
  const map = mapping({ a: 1, b: 2 });
  expect(map.merge(map).names()).toEqual(["a", "b"]);
});

it("keeps an entry's place and comments on replace(), but not its block", () => {
  const map = mapping()
    .add("a", 1, comment("c"), attributes({ trailing: "t" }), block("if .a"))
    .add("b", 2);
  expect(map.replace("a", [1]).toString()).toBe(lines("# c", "a: # t", "- 1", "b: 2"));
  expect(map.replace("a", node(1, comment("own"))).toString()).toBe(lines("# own", "a: 1 # t", "b: 2"));
});

it("does not hide a source's comment on replace()", () => {
  const map = mapping().add("a", 1, block("if .a"));
  expect(map.replace("a", { [toNode]: () => node(2, comment("own")) }).toString()).toBe(
    lines("# own", "a: 2"),
  );
});

it("never throws on get()", () => {
  const map = mapping({ a: { b: 0 }, list: [{ c: 1 }] });
  expect(map.get("a", "b")?.toString()).toBe("0");
  expect(map.get()).toBe(map);
  for (const names of [["x"], ["x", "y"], ["a", "b", "c"], ["list", "0"]])
    expect(map.get(...names)).toBeUndefined();
  expect(node(1).get("a")).toBeUndefined();
});

it("sorts the names around members that have none", () => {
  const key = raw("{{ .k }}");
  const map = mapping({ c: 1 }).append(note("n")).add("a", 2).add(key, 3).add("B", 4).sort();
  expect(map.entries().map(([name]) => name)).toEqual(["B", undefined, "a", key, "c"]);
  expect([map.names(), `${map.get("c")}`]).toEqual([["B", "a", "c"], "1"]);
});

// A small mapping is scanned for a key, and a large one has an index.
it.each([12, 20, 60])("agrees with a Map over 5,000 random changes to keys up to %i", (last) => {
  const random = new Random(1);
  let model = new Map();
  let map = mapping();
  for (let value = 0; value < 5000; value++) {
    const key = `k${random.int(0, last)}`;
    const change = random.pick([
      "add",
      "add",
      "add",
      "merge",
      "delete",
      "replace",
      "sort",
      "clone",
      "rebuild",
    ]);
    if (["add", "merge", "delete"].includes(change)) model.delete(key);
    if (["add", "merge"].includes(change) || (change === "replace" && model.has(key))) model.set(key, value);
    if (change === "sort") model = new Map([...model].sort(([a], [b]) => (a < b ? -1 : 1)));

    if (change === "add" || (change === "replace" && map.has(key))) map[change](key, value);
    else if (change === "merge") map.merge({ [key]: value });
    else if (change === "delete") map.delete(key);
    else if (change === "rebuild") map = node({ absent: undefined, ...Object.fromEntries(model) });
    else if (change !== "replace") map = map[change]();

    expect(stringify(map)).toBe(stringify(model));
    expect(map.get(key)?.value).toBe(model.get(key));
  }
});
