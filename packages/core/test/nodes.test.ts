import { describe, expect, it } from "vitest";
import {
  attributes,
  block,
  comment,
  control,
  List,
  list,
  Mapping,
  mapping,
  Node,
  node,
  raw,
  Scalar,
  spread,
  stringify,
} from "../src/index.js";
import { lines } from "./support.js";

describe("node()", () => {
  it("converts every kind of data", () => {
    const data = { a: null, b: false, c: 0, d: 2n ** 70n, e: "", f: [], g: {}, h: new Map([["i", [1.5]]]) };
    expect(stringify(data)).toBe(
      lines(
        "a: null",
        "b: false",
        "c: 0",
        "d: 1180591620717411303424",
        'e: ""',
        "f: []",
        "g: {}",
        "h:",
        "  i:",
        "  - 1.5",
      ),
    );
  });

  it("makes the class that fits", () => {
    expect(
      [1, [], {}].map((value) => [Scalar, List, Mapping, Node].map((type) => node(value) instanceof type)),
    ).toEqual([
      [true, false, false, true],
      [false, true, false, true],
      [false, false, true, true],
    ]);
  });

  it("leaves out undefined properties", () => {
    const map = node({ a: undefined, b: 1 });
    expect([map.names(), map.has("a"), stringify(map)]).toEqual([["b"], false, "b: 1\n"]);
    expect(stringify({ a: { b: undefined } })).toBe("a: {}\n");
  });

  it("converts what toJSON gives", () => {
    expect(stringify({ at: new Date(0), own: { toJSON: () => ({ a: 1 }) } })).toBe(
      lines("at: 1970-01-01T00:00:00.000Z", "own:", "  a: 1"),
    );
  });

  it("takes __proto__ as a key like any other", () => {
    const map = node(JSON.parse('{"__proto__": {"a": 1}}'));
    expect(stringify(map)).toBe(lines("__proto__:", "  a: 1"));
    expect(map.get("__proto__", "a")?.toString()).toBe("1");
    expect(map.has("constructor")).toBe(false);
  });

  it("neither changes its input nor follows later changes to it", () => {
    const data = { a: [1], b: { c: 2 } };
    const tree = node(data);
    expect(data).toEqual({ a: [1], b: { c: 2 } });
    data.a.push(2);
    expect(tree.get("a")?.values()).toHaveLength(1);
  });

  it("gives back a node, changed by the modifiers", () => {
    const scalar = node(1, comment("a"), block("if .a"));
    expect(node(scalar, block("if .b"))).toBe(scalar);
    expect([scalar.comment, scalar.block]).toEqual(["a", "if .b"]);
    expect(stringify(scalar.set(comment(""), block("")))).toBe("1\n");
  });
});

describe("a scalar", () => {
  it("has a text without quotes", () => {
    expect(["no", 1, null].map((value) => node(value).toString())).toEqual(["no", "1", "null"]);
  });

  it("keeps its attributes under setValue, and is source only if the new value is", () => {
    const scalar = raw("{{ .a }}", comment("c"));
    expect(stringify(scalar.setValue("on"))).toBe(lines("# c", '"on"'));
    expect(stringify(scalar.setValue(raw("on")))).toBe(lines("# c", "on"));
  });

  it("has the later lines of its source indented", () => {
    expect(stringify({ a: { b: raw("|\none\n\ntwo"), c: [raw("one\ntwo")] } })).toBe(
      lines("a:", "  b: |", "    one", "", "    two", "  c:", "  - one", "    two"),
    );
  });

  it("is the same node however it is reached, and its changes are written", () => {
    const tree = node({ image: { tag: "1" }, ports: [80] });
    expect(tree.get("image", "tag")).toBe(tree.get("image")?.entries()[0][1]);
    tree.get("image", "tag")?.setValue("2");
    tree.get("ports")?.values()[0].set(comment("HTTP"));
    expect(tree.toString()).toBe(lines("image:", '  tag: "2"', "ports:", "# HTTP", "- 80"));
  });
});

describe("a list", () => {
  it("takes modifiers among its values, and adds at the end", () => {
    expect(list(1, comment("c"), [2, 3]).add(4, 5).toString()).toBe(
      lines("# c", "- 1", "- - 2", "  - 3", "- 4", "- 5"),
    );
  });

  it("hands out a copy of its values", () => {
    const items = list(1);
    items.values().pop();
    expect(items.values()).toHaveLength(1);
  });

  it("adds nothing if one value is refused", () => {
    const items = list();
    expect(() => items.add(1, Number.NaN)).toThrow();
    expect(items.values()).toEqual([]);
  });
});

describe("copies", () => {
  it("clone() shares nothing that can be changed", () => {
    const inner = mapping({ a: 1 }, attributes({ trailing: "t" }));
    const original = mapping({ list: [spread([control(["if .a", inner])])], b: 2 });
    const copy = original.clone();
    const before = stringify(original);
    inner.add("c", 3).set(comment("new")).get("a")?.setValue(5);
    original.delete("b");
    expect(stringify(copy)).toBe(before);
    expect(copy.has("b")).toBe(true);
  });

  it("mapChildren() copies only if a child changes, and shares the other children", () => {
    const original = node({ a: 1, b: 2, c: 3 });
    expect(original.mapChildren((child) => child)).toBe(original);
    const copy = original.mapChildren((child, step) => (step === "b" ? node(0) : child));
    expect([`${copy.get("b")}`, `${original.get("b")}`]).toEqual(["0", "2"]);
    for (const name of ["a", "c"]) expect(copy.get(name)).toBe(original.get(name));
  });
});
