import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import {
  blank,
  block,
  control,
  list,
  mapping,
  node,
  raw,
  splice,
  spread,
  statement,
  stringify,
} from "../src/index.js";
import { lines, render } from "./support.js";

const port = control(["if .Values.a", 443], ["else if .Values.b", [8080]], ["else", { port: 80 }]);

it("writes the key in each branch", () => {
  expect(stringify({ port })).toBe(
    lines(
      "{{- if .Values.a }}",
      "port: 443",
      "{{- else if .Values.b }}",
      "port:",
      "- 8080",
      "{{- else }}",
      "port:",
      "  port: 80",
      "{{- end }}",
    ),
  );
});

it("computes the nindent of a splice", () => {
  expect(stringify({ a: { b: splice("toYaml .b"), c: [splice("toYaml .c")] } }, { indent: 3 })).toBe(
    lines("a:", "   b:", "      {{- toYaml .b | nindent 6 }}", "   c:", "   {{- toYaml .c | nindent 3 }}"),
  );
});

describe.each(helms())("Helm $version", (helm) => {
  const tree = {
    port,
    nested: control(["if .Values.a", node(1, block("if .Values.b"))]),
    items: list("x", spread(["a", "b"], block("if .Values.a"))),
    entries: mapping({ x: 0 }).append(node({ a: 1, b: 2 }, block("if .Values.b"))),
  };

  it.each([
    [
      { a: true, b: true },
      { port: 443, nested: 1, items: ["x", "a", "b"], entries: { x: 0, a: 1, b: 2 } },
    ],
    [{ b: true }, { port: [8080], items: ["x"], entries: { x: 0, a: 1, b: 2 } }],
    [{}, { port: { port: 80 }, items: ["x"], entries: { x: 0 } }],
  ])("takes the branches for %j", (values, data) => {
    expect(render(helm, tree, values)).toEqual([data]);
  });

  it("renders statements and templated keys", () => {
    const map = mapping()
      .append(statement('fail "too few"', block("if not .Values.map")), statement('$suffix := "!"'))
      .add(
        raw("{{ $key | quote }}"),
        raw("{{ print $value $suffix | quote }}"),
        block("range $key, $value := .Values.map"),
      );
    expect(render(helm, map, { map: { on: "a", b: "c" } })).toEqual([{ on: "a!", b: "c!" }]);
    expect(() => render(helm, map)).toThrow("too few");
  });

  it("splices a value, items and entries, and adds no blank line to their text", () => {
    const values = { map: { a: "text\n\n" }, items: ["text\n\n"] };
    const [map, items] = [splice("toYaml $.Values.map"), splice("toYaml $.Values.items")];
    const spliced = {
      value: map,
      items: [[items, blank(), 1]],
      entries: [mapping().append(map, blank()).add("b", 1)],
      loop: [spread([blank(), items], block("range until 2")), 1],
    };
    expect(render(helm, spliced, values, { emptyLines: true })).toEqual([
      {
        value: values.map,
        items: [["text\n\n", 1]],
        entries: [{ ...values.map, b: 1 }],
        loop: ["text\n\n", "text\n\n", 1],
      },
    ]);
  });
});
