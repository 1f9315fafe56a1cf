import { describe, expect, it } from "vitest";
import { fromValues } from "../src/index.js";
import { write } from "./support.js";

describe("a comment", () => {
  it("belongs to the key below it, and not to an empty value above", () => {
    const tree = fromValues("a:\n# about c\nc: 1\n");
    expect([tree.get("a").comment, tree.get("c").comment]).toEqual(["", "about c"]);
  });

  it("on a parent's line is not its first child's", () => {
    const tree = fromValues("a: # on a\n  # on b\n  b: 1\n");
    expect([tree.get("a").attributes.trailing, tree.get("a", "b").comment]).toEqual(["on a", "on b"]);
  });

  it.each(["\n", "---\n"])("stays free above %j", (gap) => {
    const tree = fromValues(`# Section\n${gap}# Own\na: 1\n`);
    expect(tree.get("a").comment).toBe("Own");
    expect(write(tree.add("b", 2).delete("a"))).toMatch(/^# Section\n+b: 2\n$/);
  });

  it("that is indented below a value goes with that value", () => {
    const tree = fromValues("resources: {}\n  # limits:\n  #   cpu: 1\n# Next\nnext: 1\n");
    expect(tree.get("next").comment).toBe("Next");
    expect(write(tree.delete("resources"))).toBe("# Next\nnext: 1\n");
  });

  it("takes no place among a list's items", () => {
    const items = fromValues("a:\n# x\n\n- 1\n\n# y\n\n- 2\n").get("a").values();
    expect(items.map(({ value }) => value)).toEqual([1, 2]);
  });

  it("is broken into lines anew only on request", () => {
    const text =
      "## One two three\n## four five six.\n##   key: value\na: {}\n  # an example that is left as it is\n";
    expect(write(fromValues(text), { wrap: 22 })).toBe(text);
    expect(write(fromValues(text, { rewrap: true }), { wrap: 22 })).toBe(
      "# One two three four\n# five six.\n#   key: value\na: {}\n  # an example that is left as it is\n",
    );
  });
});

it("records where each value stood", () => {
  const tree = fromValues("a:\n  b: [1,\n    2]\n", { file: "mine.yaml" });
  expect(tree.get("a", "b").attributes.origin).toEqual({ file: "mine.yaml", line: 2, column: 3 });
  expect(tree.get("a", "b").values()[1].attributes.origin).toEqual({ file: "mine.yaml", line: 3, column: 5 });
});
