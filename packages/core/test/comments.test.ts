import { AWKWARD_STRINGS, helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import {
  attributes,
  blank,
  comment,
  control,
  mapping,
  node,
  note,
  splice,
  spread,
  stringify,
  templateNote,
} from "../src/index.js";
import { lines, render } from "./support.js";

const trailing = (text) => attributes({ trailing: text });

it.each([
  ["greedily", "one two three four five", ["# one two three", "# four five"]],
  ["each paragraph alone", "one\n\ntwo\nthree", ["# one", "#", "# two", "# three"]],
  [
    "bullets with a hanging indent",
    "* one two three\n10. one two three",
    ["# * one two", "#   three", "# 10. one two", "#     three"],
  ],
  ["indented paragraphs", "  one two three", ["#   one two", "#   three"]],
  ["without cutting a word", "a incomprehensibilities b", ["# a", "# incomprehensibilities", "# b"]],
  ["at every break that YAML knows", "a\rb\x85c\u2028d", ["# a", "# b", "# c", "# d"]],
  ["with visible escapes", "a\0\ud800", ["# a\\u0000\\ud800"]],
])("wraps %s", (_, text, expected) => {
  expect(stringify(note(text), { wrap: 15 })).toBe(lines(...expected));
});

it("counts indentation in the width", () => {
  expect(stringify({ a: { b: node(1, comment("one two three")) } }, { wrap: 15 })).toBe(
    lines("a:", "  # one two", "  # three", "  b: 1"),
  );
});

it("leaves a verbatim comment's lines alone", () => {
  expect(stringify(node(1, comment("one  two three", "verbatim")), { wrap: 5 })).toBe(
    lines("# one  two three", "1"),
  );
});

it("writes free-standing comments and blank lines", () => {
  expect(stringify(mapping().append(note("Header"), blank(), templateNote("a */ b")).add("a", 1))).toBe(
    lines("# Header", "", "{{- /* a *\\/ b */}}", "a: 1"),
  );
});

it("keeps a template comment within the width", () => {
  expect(stringify(templateNote("one two"), { wrap: 15 })).toBe(lines("{{- /*", "one two", "*/}}"));
});

it("ends a node's first line with a trailing comment", () => {
  const tree = {
    a: node(1, trailing("x\ny")),
    b: node([1], trailing("list")),
    c: node("1\n2", trailing("text")),
  };
  expect(stringify(tree)).toBe(lines("a: 1 # x\\ny", "b: # list", "- 1", "c: |- # text", "  1", "  2"));
});

it.each([
  ["control", [control(["if .a", 1], trailing("kept"))]],
  ["spread", [spread([1], trailing("kept"))]],
  ["splice", [splice("toYaml .", trailing("kept"))]],
  ["appended mapping", mapping().append(node({ a: 1 }, trailing("kept")))],
])("puts the trailing comment of a %s above it", (_, tree) => {
  expect(stringify(tree)).toMatch(/^# kept\n[^#]+$/);
});

describe.each(helms())("Helm $version", (helm) => {
  it("prints an action in a comment as text, and drops a template comment", () => {
    const tree = mapping().append(templateNote("secret")).add("a", 1, comment("See {{ .Values.nope.x }}"));
    const output = helm.template({ "templates/a.yaml": stringify(tree) });
    expect(output).toContain("\n# See {{ .Values.nope.x }}\na: 1\n");
    expect(output).not.toContain("secret");
  });

  it("takes no comment for data", () => {
    const items = AWKWARD_STRINGS.map((piece) => `a${piece}b: ${piece}`).flatMap((text) => [
      node("x\n", comment(text), trailing(text)),
      note(text),
      templateNote(text),
    ]);
    expect(render(helm, { items })).toEqual([{ items: AWKWARD_STRINGS.map(() => "x\n") }]);
  });
});
