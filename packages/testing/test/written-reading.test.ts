import { expect, test } from "vitest";
import { chartOfFiles } from "../src/subject/load.js";
import { commentedExamples } from "../src/written/examples.js";
import { readChart } from "../src/written/read-chart.js";

const read = (template, values = "") =>
  readChart(
    chartOfFiles(
      new Map([
        ["Chart.yaml", "apiVersion: v2\nname: web\nversion: 1.0.0"],
        ["values.yaml", values],
        ["templates/a.yaml", template],
      ]),
    ),
  );

test.each(["\n", "\r\n"])("follows each value to its field, with lines that end in %j", (end) => {
  const template = `{{- define "render" }}{{ typeIs "string" .value | ternary .value (toYaml .value) }}{{ end }}
{{- define "labels" -}}
team: {{ .Values.team | quote }}
{{- end -}}
apiVersion: v1
kind: Pod
metadata:
  labels: {{- include "labels" . | nindent 4 }}
spec:
  containers:
  - image: "{{ .Values.image }}:1"
    args:
      - |
        key: {{ .Values.script }}
    env:
    {{- range $name, $value := .Values.env }}
    - name: {{ $name }}
      value: {{ $value }}
    {{- end }}
{{ toYaml .Values.sidecars | indent 2 }}
  affinity: {{- include "render" (dict "value" .Values.affinity) | nindent 4 }}`;
  const landed = read(template.replaceAll("\n", end)).uses.filter(({ field }) => field);
  expect(
    landed.map(({ input, field, through }) => [input.join("."), field.path.join("."), ...through]),
  ).toEqual([
    ["Values.team", "metadata.labels.team", "quote"],
    ["Values.image", "spec.containers.0.image", "text"],
    ["Values.script", "spec.containers.0.args.0", "text"],
    ["Values.env", "spec.containers.0.env.0.name", "key"],
    ["Values.env.", "spec.containers.0.env.0.value"],
    ["Values.sidecars", "spec.containers"],
    ["Values.affinity", "spec.affinity"],
  ]);
});

test("takes a value's type from its default, its example and its use", () => {
  const template = `{{ if .Values.flag }}{{ end }}{{ if gt (int .Values.count) 1 }}{{ end }}
{{ range .Values.hosts }}{{ if .name }}{{ end }}{{ end }}{{ if kindIs "map" .Values.either }}{{ end }}`;
  const { properties } = read(template, "either: text\nlimits:\n  # cpu: 1\n").schema;
  expect(Object.fromEntries(Object.entries(properties).map(([key, { type }]) => [key, type]))).toEqual({
    flag: ["boolean"],
    count: ["integer"],
    hosts: ["array"],
    either: ["string", "object"],
    limits: ["object"],
  });
});

test("reads the examples in comments, and no prose", () => {
  const examples = commentedExamples(`## Such as:
## hosts:
##   - a.example
## Keep it short.
hosts: []
web:
  tls: []
  #  - secretName: a
  labels: {}
  # Ref: the manual
  port: 80
`);
  expect(Object.fromEntries(examples)).toEqual({
    '["hosts"]': [["a.example"]],
    '["web","tls"]': [[{ secretName: "a" }]],
  });
});
