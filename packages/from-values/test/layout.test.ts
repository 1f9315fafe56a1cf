import { comment, node } from "@helmgen/core";
import { describe, expect, it } from "vitest";
import { fromValues } from "../src/index.js";
import { commentsIn, STYLES, write } from "./support.js";

function edited(text, edit) {
  const tree = fromValues(text);
  edit(tree);
  return write(tree);
}

describe("a file that is written back", () => {
  it.each([
    STYLES,
    "",
    "{}\n",
    "# only\n\n## comments\n",
    "\n\na: 1\n\n\n",
    "a:\n\n  # first\n\n  - 1\n  # - 2\n\nb: 1  \n",
    "# flow\n{\n  a: 1, # one\n  b: [x],\n}\n# end\n",
    "a: &x # why\n  - &y {b: 1}\n  - &z\n    c: *y\n",
    "a:\n  >\n  text\nb: |\nc: 1 #\n",
  ])("is the same: %j", (text) => {
    expect(write(fromValues(text))).toBe(text);
  });

  it.each([
    ["a: 1 # one\n# two\na: # three\n  b: 2\n", "# one\n# two\na: # three\n  b: 2\n"],
    [
      "x: &x {a: 1}\ny1:\n  # why\n  <<: *x # how\n  b: 2\n",
      "x: &x {a: 1}\ny1:\n  # why\n  # how\n  a: 1\n  b: 2\n",
    ],
    ["a:\n  <<: {b: 1}\n    # below\nc: 2\n", "a:\n  b: 1\n    # below\nc: 2\n"],
    ["? a # key\n: 1\n", "# key\na: 1\n"],
    ["a: [&x 1, # one\n  *x]\n", "a:\n- 1\n- 1\n  # one\n"],
    ["--- # start\na: 1\n... # stop\n# after\n", "# start\na: 1\n# stop\n# after\n"],
  ])("keeps its comments where its form is not kept: %j", (text, expected) => {
    expect(write(fromValues(text))).toBe(expected);
  });
});

describe("an edit shows in the file, and nothing else does", () => {
  const item = (tree, index, ...names) => tree.get(...names).values()[index];
  it.each([
    ["single quotes", (t) => t.get("image", "repository").setValue("it's"), "'example.org/web'", "'it''s'"],
    ["double quotes", (t) => t.get("image", "tag").setValue("v2"), '"1.10"', '"v2"'],
    ["a number", (t) => t.replace("mode", 420), "0755", "420"],
    ["a tagged value", (t) => t.get("tagged").setValue(13), "!!str 12", "13"],
    ["an empty value", (t) => t.get("nothing").setValue("no"), "nothing:", 'nothing: "no"'],
    ["an item", (t) => item(t, 0, "image", "pullSecrets").setValue("1st"), "- first ", "- 1st "],
    ["a flow item", (t) => item(t, 0, "ports").setValue(8080), "  80,", "  8080,"],
    ["a new flow item", (t) => t.get("ports").add("a, b"), "  443\n", '  443,\n  "a, b"\n'],
    ["a new key", (t) => t.get("resources").add("a", 1), "resources: {}", "resources:\n  a: 1"],
    ["a key with a comment", (t) => t.add("z", 1, comment("New")), "# The end\n", "# The end\n# New\nz: 1\n"],
    ["a deleted key", (t) => t.delete("image"), /## @section.*less indented\n/s, ""],
    ["a comment", (t) => t.get("image").set(comment("Now")), "## @section Image\n##", "# Now"],
    ["an alias", (t) => t.get("again").setValue(1), "again: *empty", "again: 1"],
  ])("%s", (_, edit, before, after) => {
    expect(edited(STYLES, edit)).toBe(STYLES.replace(before, after));
  });

  it("writes out an alias whose anchor has changed or gone", () => {
    const text = "a: &x\n  b: 1\nc: *x\n";
    expect(edited(text, (tree) => tree.get("a", "b").setValue(2))).toBe("a: &x\n  b: 2\nc:\n  b: 1\n");
    expect(edited(text, (tree) => tree.delete("a"))).toBe("c:\n  b: 1\n");
  });

  it("keeps the comments inside a value that must change its style", () => {
    const text = edited(STYLES, (tree) => {
      tree.get("ports").add(node(1, comment("new")));
      tree.get("annotations").add("a", "b");
    });
    expect(commentsIn(text).sort()).toEqual([...commentsIn(STYLES), "# new"].sort());
  });

  it("moves a subtree with its comments", () => {
    const text = edited("a:\n  # about b\n  b: |\n    text\n", (tree) =>
      tree.add("b", tree.get("a", "b")).delete("a"),
    );
    expect(text).toBe("# about b\nb: |\n  text\n");
  });
});
