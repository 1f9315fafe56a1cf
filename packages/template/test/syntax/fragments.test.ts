import { block, node, raw } from "@helmgen/core";
import { describe, expect, it } from "vitest";
import { actionsOf, handwritten, handwrittenPipeline } from "../../src/analysis/handwritten.js";
import { valuesIn } from "../../src/analysis/named-values.js";
import { firstWord, parseAction, segmentsOf } from "../../src/syntax/fragments.js";

describe("a fragment", () => {
  it("may close and open blocks, and is read up to its first fault", () => {
    const kinds = segmentsOf("{{ end }}a{{ break }}{{ else if .a }}{{ ( }}{{ .b }}").map(({ kind }) => kind);
    expect(kinds).toEqual(["end", "text", "break", "else"]);
  });

  it("may be the inside of one action", () => {
    expect(parseAction("range $i, $x := .list")).toMatchObject({
      kind: "range",
      pipe: { variables: [{ name: "$i" }, { name: "$x" }] },
    });
    expect(parseAction("else with .a")).toMatchObject({ kind: "else", keyword: "with" });
    expect(parseAction("if (")).toBeUndefined();
  });

  it("has a first word even if it does not parse", () => {
    expect([" else if (", "elsewhere", '"else"', ""].map(firstWord)).toEqual([
      "else",
      "elsewhere",
      undefined,
      undefined,
    ]);
  });
});

describe("hand-written code", () => {
  it.each([
    ["{{ if .Values.a.b }}{{ $.Values.c | f .root.Values.größe }}", ["a/b", "c", "größe"]],
    ["{{ ((.Values.a).b).c }}{{ (f $).Values.d }}", ["a/b/c", "d"]],
    ['{{ index .Values.a "b.c" `d` }}{{ (index $.Values "e").f }}', ["a/b.c/d", "e/f"]],
    ['{{ index .Values "a" .Values.key "b" }}', ["a", "key"]],
    ['{{ eq .Values.a "b" }}{{ toYaml .Values }}', ["a", ""]],
    ['{{ tpl "{{ .Values.a }}" . }}', ["a"]],
    ['.Values.a {{/* .Values.b */}}{{ fail "set .Values.c" }}', []],
  ])("%s names %j", (text, paths) => {
    expect(valuesIn(text).map((keys) => keys.join("/"))).toEqual(paths);
  });

  it("is known to parse a value by its functions, and not by its strings", () => {
    const input = { kind: "input", path: ["Values", "a"] };
    expect(handwritten("{{ fromYaml .Values.a }}").args).toEqual([
      { kind: "call", name: "fromYaml", args: [input] },
    ]);
    expect(handwritten('{{ print "until" .Values.a }}').args).toEqual([input]);
  });

  it("is read around the operands of a pipeline()", () => {
    const { args } = handwrittenPipeline(["", ' | printf "{{%s%s" .Values.a (', ").b"]);
    expect(args).toEqual([{ kind: "input", path: ["Values", "a"] }]);
  });

  it("branches by its actions, and not by its comments or by data", () => {
    const source = '{{- if eq .a "}}" }}{{/* {{ with .b }} */}}{{ else if .c -}}{{ else }}';
    expect(actionsOf(raw(source, block("range .d")))).toEqual(["range .d", 'if eq .a "}}"', "else if .c"]);
    expect(actionsOf(node(source))).toEqual([]);
  });
});
