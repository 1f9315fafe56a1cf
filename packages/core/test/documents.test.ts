import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import {
  block,
  comment,
  control,
  definition,
  documents,
  Encoder,
  mapping,
  node,
  note,
  raw,
  splice,
  statement,
  stringify,
} from "../src/index.js";
import { lines, render, renderAll } from "./support.js";

const job = () => node({ name: raw("{{ . }}") }, block("range .Values.jobs"));
const labels = definition("labels", { app: "web", script: "a\nb\n" }, comment("Common labels."));

it("writes --- between documents, and inside a loop", () => {
  expect(stringify(documents(note("Header"), { a: 1 }, { b: 2 }, job()))).toBe(
    lines(
      "# Header",
      "a: 1",
      "---",
      "b: 2",
      "{{- range .Values.jobs }}",
      "---",
      "name: {{ . }}",
      "{{- end }}",
    ),
  );
});

it("writes --- before the first document on request", () => {
  expect(stringify(documents({ a: 1 }, { b: 2 }), { separator: true })).toBe(
    lines("---", "a: 1", "---", "b: 2"),
  );
});

it("writes definitions apart, with template comments and no ---", () => {
  const helpers = documents(definition("a", "x", comment("One.")), definition("b", [1]));
  expect(stringify(helpers, { separator: true })).toBe(
    lines(
      "{{/* One. */}}",
      '{{- define "a" -}}',
      "x",
      "{{- end }}",
      "",
      '{{- define "b" -}}',
      "- 1",
      "{{- end }}",
    ),
  );
});

describe.each(helms())("Helm $version", (helm) => {
  it.each([[[]], [["a"]], [["a", "b", "c"]]])("renders a document for each of %j", (jobs) => {
    const each = jobs.map((name) => ({ name }));
    const trees = {
      alone: job(),
      between: documents({ a: 1 }, job(), { b: 2 }),
      nested: control([
        "if true",
        control(["range .Values.jobs", { name: raw("{{ . }}") }], ["else", { none: true }]),
      ]),
      pairs: documents(
        block("range .Values.jobs"),
        statement("$name := ."),
        { name: raw("{{ $name }}") },
        { b: 2 },
      ),
    };
    expect(renderAll(helm, trees, { jobs })).toEqual({
      alone: each,
      between: [{ a: 1 }, ...each, { b: 2 }],
      nested: jobs.length > 0 ? each : [{ none: true }],
      pairs: each.flatMap((one) => [one, { b: 2 }]),
    });
  });

  it("keeps apart what one encoder wrote", () => {
    let text = "";
    const encoder = new Encoder({ write: (more) => (text += more) });
    for (const tree of [
      job(),
      { a: "x\n" },
      node({ b: 1 }, block("if false")),
      control(["if true", { c: 1 }]),
    ])
      encoder.encode(tree);
    expect(helm.render({ "templates/a.yaml": text }, { values: { jobs: ["j"] } })).toEqual({
      "templates/a.yaml": [{ name: "j" }, { a: "x\n" }, { c: 1 }],
    });
  });

  it("gives the same data for a definition at any depth", () => {
    const use = () => splice('include "labels" $');
    const data = { app: "web", script: "a\nb\n" };
    const tree = documents(labels, use(), {
      top: use(),
      deep: [{ in: mapping().append(use()).add("z", 1) }],
    });
    expect(render(helm, tree)).toEqual([data, { top: data, deep: [{ in: { ...data, z: 1 } }] }]);
  });

  it("keeps the last newline of a definition's text where no line follows it", () => {
    const tree = { read: raw('{{ include "labels" . | fromYaml | toJson }}') };
    expect(renderAll(helm, { helpers: labels, tree }).tree).toEqual([
      { read: { app: "web", script: "a\nb\n" } },
    ]);
  });
});
