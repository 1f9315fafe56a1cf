import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { attributes, block, mapping, node, note, raw, spread, stringify } from "../src/index.js";
import { PRESENCE_ACTION } from "../src/internal.js";
import { lines, render } from "./support.js";

const when = (test, value, keyword = "if") =>
  node(value, block(`${keyword} ${test}`), attributes({ presence: test }));

it("uses else for an only child", () => {
  expect(stringify({ a: [when(".a", 1, "range")] })).toBe(
    lines("a:", "{{- range .a }}", "- 1", "{{- else }}", "  []", "{{- end }}"),
  );
});

it("uses else where the caller names the action, for as long as the child has it", () => {
  const written = (action, told) =>
    stringify([node(1, block(action), attributes({ presence: ".a", [PRESENCE_ACTION]: told }))]);
  const orEmpty = (...inside) => lines(...inside, "{{- else }}", "[]", "{{- end }}");
  expect(written("if (.a)", "if (.a)")).toBe(orEmpty("{{- if (.a) }}", "- 1"));
  // Otherwise the test stands around the child.
  expect(written("if .b", "if (.a)")).toBe(orEmpty("{{- if .a }}", "{{- if .b }}", "- 1", "{{- end }}"));
  expect(written("if .a", false)).toBe(orEmpty("{{- if .a }}", "{{- if .a }}", "- 1", "{{- end }}"));
});

it("tests each condition of several children once", () => {
  expect(stringify({ a: when(".a", 1), b: when("not .b", 2), c: when(".a", 3) })).toContain(
    lines("{{- if not (or .a (not .b)) }}", "{}", "{{- end }}"),
  );
});

it("writes no test beside a child that is always there", () => {
  expect(stringify([when(".a", 1), 2])).toBe(lines("{{- if .a }}", "- 1", "{{- end }}", "- 2"));
});

describe.each(helms())("Helm $version", (helm) => {
  const [a, b] = [(value) => when(".Values.a", value), (value) => when(".Values.b", value)];
  const tree = {
    loop: [when(".Values.items", raw("{{ . }}"), "range")],
    list: [a(1), note("between"), spread([b(2)])],
    map: mapping({ a: a(1) }).append({ b: b(2) }),
    inner: [[a(1)], { b: b(2) }],
    notes: [note("nothing yet")],
    bare: [node(1, block("if .Values.a"))],
  };

  it.each([{}, { indentLists: true, indent: 4 }])(
    "renders [] and {} when every child is absent, with %j",
    (options) => {
      expect(render(helm, tree, {}, options)).toEqual([
        { loop: [], list: [], map: {}, inner: [[], {}], notes: [], bare: null },
      ]);
    },
  );

  it("renders the children that are present", () => {
    expect(render(helm, tree, { b: true, items: [1, 2] })).toEqual([
      { loop: [1, 2], list: [2], map: { b: 2 }, inner: [[], { b: 2 }], notes: [], bare: null },
    ]);
  });
});
