import { node, raw } from "@helmgen/core";
import { withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { writeChart } from "../src/fs.js";
import { lookalikes, mayPrintBraces } from "../src/output/lookalikes.js";

const FILES = new Map([
  ["Chart.yaml", "apiVersion: v2\nname: a\nversion: 1.0.0\n"],
  [".helmignore", ".helmgen.*\n"],
  ["templates/_ours.tpl", '{{ define "a.b" }}1{{ end }}'],
]);
const writeBeside = (text) =>
  withFolder({ "templates/_mine.tpl": text }, (folder) => writeChart(FILES, folder));

it("finds a clashing define by the value of its name, and not inside a string", () => {
  expect(() => writeBeside('\ufeff\r\n{{-\r\ndefine "a\\x2eb" }}2{{ end }}')).toThrow(
    /_mine.tpl:2: .*"a.b" too/,
  );
  expect(writeBeside('{{ `{{ define "a.b" }}` }}')).toHaveLength(FILES.size);
});

it("writes beside a file that does not parse", () => {
  expect(writeBeside('{{ define "c" }}{{ (')).toHaveLength(FILES.size);
});

it.each([
  ['{{ if .a }}{{ print "{{ .Values.a }}" }}', 1],
  ['{{- "{{" -}} .Values.a }}{{ end }}', 1],
  ['{{ print .tpl "{{ .Values.a }}" }}', 1],
  ['{{ tpl "{{ .Values.a }}" . }}', 0],
  ['{{/* "{{ .Values.a }}" */}}', 0],
  ["{{ `{{ .Values.a }}` }}", 0],
])("counts the lookalikes in the fragment %s", (source, count) => {
  expect(lookalikes(node({ a: raw(source) }))).toHaveLength(count);
});

it("does not parse source whose strings hold no braces", () => {
  expect(mayPrintBraces('{{ printf "a\\n\\"" | quote }}: {{ .b }}')).toBe(false);
  expect(mayPrintBraces('{{ printf "\\"{{" }}')).toBe(true);
});
