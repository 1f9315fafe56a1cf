import { describe, expect, it } from "vitest";
import { block, comment, Encoder, mapping, node, stringify } from "../src/index.js";
import { lines } from "./support.js";

function recorder(options) {
  const written = [];
  return {
    encoder: new Encoder({ write: (text) => written.push(text) }, options),
    text: () => written.join(""),
  };
}

describe("options", () => {
  const tree = { a: { b: [{ c: 1, d: [2] }] } };

  it("indent is at least 2, and leaves an item's entries beside its dash", () => {
    expect(stringify(tree, { indent: 4 })).toBe(lines("a:", "    b:", "    - c: 1", "      d:", "      - 2"));
    expect(stringify(tree, { indent: 0 })).toBe(stringify(tree));
  });

  it("indentLists indents the dashes", () => {
    expect(stringify(tree, { indentLists: true })).toBe(
      lines("a:", "  b:", "    - c: 1", "      d:", "        - 2"),
    );
  });

  it("emptyLines sets comments and blocks apart, but not at either end", () => {
    const map = mapping()
      .add("a", 1, comment("A"))
      .merge({ b: 2, c: 3 })
      .add("d", 4, block("if .d"))
      .add("e", 5, comment("E"));
    expect(stringify(map, { emptyLines: true })).toBe(
      lines("# A", "a: 1", "", "b: 2", "c: 3", "", "{{- if .d }}", "d: 4", "{{- end }}", "", "# E", "e: 5"),
    );
    expect(stringify([1, node(2, comment("B")), 3], { emptyLines: true })).toBe(
      lines("- 1", "", "# B", "- 2", "", "- 3"),
    );
  });
});

describe("an encoder", () => {
  it.each([
    [undefined, lines("a: 1", "---", "b: 2")],
    [true, lines("---", "a: 1", "---", "b: 2")],
    [false, lines("a: 1", "b: 2")],
  ])("separates documents with separator: %s", (separator, expected) => {
    const { encoder, text } = recorder({ separator });
    encoder.encode({ a: 1 }).encode({ b: 2 });
    expect(text()).toBe(expected);
  });

  it("changes only the given options, and passes text through", () => {
    const { encoder, text } = recorder({ indent: 4 });
    encoder
      .set({ indentLists: true })
      .write("# {{ x }}\n")
      .encode({ a: [1] })
      .set({ indent: undefined })
      .encode({ a: [1] });
    expect(text()).toBe(lines("# {{ x }}", "a:", "    - 1", "---", "a:", "  - 1"));
  });

  it("writes nothing after its writer throws, and reports that first error", () => {
    let calls = 0;
    const encoder = new Encoder({
      write() {
        throw new Error(`failure ${++calls}`);
      },
    });
    for (const call of [() => encoder.encode(1), () => encoder.write("a"), () => encoder.encode(Number.NaN)])
      expect(call).toThrow("failure 1");
    expect(calls).toBe(1);
  });

  it("writes none of a tree that it refuses, and goes on working", () => {
    const { encoder, text } = recorder({ template: false });
    expect(() => encoder.encode({ a: 1, b: node(2, block("if .b")) })).toThrow();
    encoder.encode({ c: 3 });
    expect(text()).toBe("c: 3\n");
  });
});

it("writes every line of a large tree", () => {
  const items = Array.from({ length: 10_000 }, (_, index) => `item-${index}`);
  expect(stringify(items)).toBe(lines(...items.map((item) => `- ${item}`)));
});
