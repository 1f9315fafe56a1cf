import { parse, print } from "@helmgen/template/syntax";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { walk } from "../../src/syntax/walk.js";

const operand = (code) => parse(`{{ ${code} }}`).nodes[0].pipe.commands[0].args[0];

describe("the tree", () => {
  it.each([
    [".a.b", { kind: "field", fields: ["a", "b"] }],
    [".größe.名", { kind: "field", fields: ["größe", "名"] }],
    ["$.a", { kind: "variable", name: "$", fields: ["a"] }],
    ["(.a).b.c", { kind: "chain", node: { kind: "pipe" }, fields: ["b", "c"] }],
    ["now.Year", { kind: "chain", node: { kind: "identifier", name: "now" }, fields: ["Year"] }],
    ["false", { kind: "bool", value: false }],
    ["0_755", { kind: "number", text: "0_755", value: 493 }],
    ["-0x1.8p1", { kind: "number", value: -3 }],
    ["1e+2-3i", { kind: "number", value: 100, imaginary: -3 }],
    ["'😀'", { kind: "number", value: 0x1f600 }],
    [String.raw`"\xc3\251\t\"}}"`, { kind: "string", value: 'é\t"}}' }],
    ["`a\r\n\\n`", { kind: "string", text: "`a\r\n\\n`", value: "a\n\\n" }],
  ])("reads the operand %j", (code, node) => {
    expect(operand(code)).toMatchObject(node);
  });

  it("keeps a chain of else, and each action's trim markers", () => {
    const [node] = parse("{{- with .a }}{{ else with .b -}}{{- else -}}{{ end }}").nodes;
    const actions = [node, ...node.elses, node.end];
    expect(
      actions.map(({ kind, keyword, trimLeft, trimRight }) => [kind, keyword, trimLeft, trimRight]),
    ).toEqual([
      ["with", undefined, true, false],
      ["else", "with", false, true],
      ["else", undefined, true, true],
      ["end", undefined, false, false],
    ]);
  });

  it("gives every node its place", () => {
    const source = "😀\r\n{{- if $x := (f\n `\n`).a }}b\n  {{ else }}{{/*\n*/}}{{ end }}";
    const places = [...walk(parse(source))].map(({ kind, position: { start, end, line, column } }) => [
      `${kind} ${line}:${column}`,
      source.slice(start, end),
    ]);
    expect(places).toEqual([
      ["list 1:1", source],
      ["text 1:1", "😀\r\n"],
      ["if 2:1", source.slice(4)],
      ["pipe 2:8", "$x := (f\n `\n`).a"],
      ["variable 2:8", "$x"],
      ["command 2:14", "(f\n `\n`).a"],
      ["chain 2:14", "(f\n `\n`).a"],
      ["pipe 2:14", "(f\n `\n`)"],
      ["command 2:15", "f\n `\n`"],
      ["identifier 2:15", "f"],
      ["string 3:2", "`\n`"],
      ["list 4:8", "b\n  "],
      ["text 4:8", "b\n  "],
      ["else 5:3", "{{ else }}{{/*\n*/}}"],
      ["list 5:13", "{{/*\n*/}}"],
      ["comment 5:13", "{{/*\n*/}}"],
      ["end 6:5", "{{ end }}"],
    ]);
  });
});

describe("print", () => {
  const CASES = [
    ["{{-\tif and (not .a)  $}}x{{end}}", "{{- if and (not .a) $ }}x{{ end }}"],
    ['{{$x:=print 1|printf "%s!"|}}{{$x}}', '{{ $x := print 1 | printf "%s!" }}{{ $x }}'],
    ["{{( .Values ).a}}", "{{ (.Values).a }}"],
    [
      "{{range $k,$v:=list 1}}{{$v}}{{break}}{{end}}",
      "{{ range $k, $v := list 1 }}{{ $v }}{{ break }}{{ end }}",
    ],
    ["a {{-3}} {{- 3\n-}} b", "a {{ -3 }} {{- 3 -}} b"],
    ["a {{-\n/* }} */\t-}} b {{/**/}} c", "a {{- /* }} */ -}} b {{/**/}} c"],
    ['{{block `b` 1}}{{.}}{{end}}{{template "b"}}', '{{ block `b` 1 }}{{ . }}{{ end }}{{ template "b" }}'],
  ];

  it.each(CASES)("writes %j in the usual spacing", (source, printed) => {
    expect(print(parse(source))).toBe(printed);
  });

  it.each(helms())("writes what renders as the source does, in Helm $version", (helm) => {
    const render = (sources) =>
      helm.template(new Map(sources.map((text, index) => [`templates/${index}.yaml`, `a: <${text}>`])));
    const sources = CASES.map(([source]) => source);
    expect(render(sources)).toContain("a: <a -33b>");
    expect(render(sources.map((source) => print(parse(source))))).toBe(render(sources));
  });

  it("takes a built node of any depth", () => {
    let pipe = { kind: "dot" };
    for (let depth = 0; depth < 20_000; depth++)
      pipe = { kind: "pipe", commands: [{ kind: "command", args: [pipe] }] };
    expect(print(pipe)).toBe(`${"(".repeat(19_999)}.${")".repeat(19_999)}`);
    expect([...walk(pipe)]).toHaveLength(40_001);
  });
});

describe("bad input", () => {
  it.each([
    ["a\n {{ .a", "2:2: this action has no closing }}"],
    ["{{ .Values.my-db }}", '1:14: unexpected character "-" after ".my"'],
    ["{{ f\u00a0. }}", '1:5: unexpected character U+00A0 after "f"'],
    ["{{{ .a }}}", '1:3: unexpected character "{" in an action'],
    ['{{ "a\n" }}', '1:4: this string has no closing " on its line'],
    ['{{ "a\\d" }}', "1:6: \\d is not a valid escape"],
    ["{{ 'ab' }}", "1:4: single quotes hold exactly one character"],
    ["{{ 089 }}", '1:4: "089" is not a number'],
    ["{{/* a }}", "1:3: this comment has no closing */"],
    ["{{/* a */ }}", '1:10: a comment must end in "*/}}" or "*/ -}}"'],
    ["{{ /* a */}}", '1:4: a comment must start with "{{/*" or "{{- /*"'],
    ["{{ f (g }}", "1:6: this ( has no closing )"],
    ["{{ f) }}", '1:5: expected }}, found ")"'],
    ["{{ f(1) }}", '1:5: expected a space, found "("'],
    ["{{ if }}", '1:7: expected a value or a function, found "}}"'],
    ["{{ . | 1 }}", '1:8: a value cannot be piped into "1"'],
    ['{{ "a".b }}', "1:4: a field cannot follow"],
    ["{{ $a, $b := . }}", "1:6: too many variables"],
    ["{{ f end }}", '1:6: the keyword "end" can only start an action'],
    ["{{ template .a }}", '1:13: expected a name in quotes after "template"'],
    ["\n{{ if . }}{{ else }}", '2:1: this "if" has no "end"'],
    ["{{ end }}", '1:1: this "end" has no open block'],
    ["{{ if . }}{{ else }}{{ else }}{{ end }}", '1:21: only "end" can follow a plain "else"'],
    ["{{ with . }}\n{{ else if . }}{{ end }}", '2:1: "else if" cannot continue the "with" of line 1'],
    ["{{ range . }}{{ else }}{{ break }}{{ end }}", '1:24: "break" can only stand in the body of a range'],
    ['{{ if . }}{{ define "a" }}{{ end }}{{ end }}', '1:11: "define" cannot stand inside a block'],
    ['{{ define "a" }}{{ else }}{{ end }}', '1:17: a "define" cannot have an "else"'],
    ['{{ define "a" }}1{{ end }}\n{{ block `a` . }}2{{ end }}', '2:1: "a" is also defined on line 1'],
  ])("%j is refused with its place and cause", (source, message) => {
    const error = thrown(() => parse(source, { file: "a.yaml" }));
    expect(error.code).toBe("TEMPLATE_SYNTAX");
    expect(error.message).toContain(`a.yaml:${message}`);
  });

  it("is refused if it is no string", () => {
    expect(thrown(() => parse(Buffer.from("a"))).code).toBe("INVALID_VALUE");
  });

  it("is nesting past 500 levels, but not a long chain of else", () => {
    const nested = (blocks, parentheses) =>
      `${"{{ if . }}".repeat(blocks)}{{ ${"(".repeat(parentheses)}.${")".repeat(parentheses)} }}${"{{ end }}".repeat(blocks)}`;
    const chain = `{{ if . }}${"{{ else if . }}".repeat(20_000)}{{ end }}`;
    for (const source of [nested(500, 500), chain]) expect(print(parse(source))).toBe(source);
    expect(thrown(() => parse(nested(501, 0)))).toMatchObject({ code: "TOO_DEEP", origin: { column: 5001 } });
    expect(thrown(() => parse(nested(0, 50_000)))).toMatchObject({
      code: "TOO_DEEP",
      origin: { column: 504 },
    });
  });
});
