import { helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { checkChart } from "../src/check/check.js";
import { HELM, unreached } from "./support.js";

const metadata = (name, more = "") => `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n${more}`;
const check = (files, options = {}) =>
  checkChart(new Map(Object.entries({ "Chart.yaml": metadata("web"), ...files })), {
    helm: HELM.path,
    ...options,
  });
const CONFIG = "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: web\n";
const POD =
  "apiVersion: v1\nkind: Pod\nmetadata:\n  name: web\nspec:\n  containers:\n    - name: web\n      image: web\n";
const summary = ({ faults }) =>
  faults.map(({ code, site, scenario }) => [code, site.generated?.line, scenario.values]);

test.each(helms())("Helm $version confirms arms behind variables, arguments and subcharts", async (helm) => {
  const dependencies = `dependencies:
  - { name: lib, version: 1.0.0 }
  - { name: db, version: 1.0.0, alias: store, condition: store.enabled }`;
  const report = await check(
    {
      "Chart.yaml": metadata("web", dependencies),
      "values.yaml": "mode: plain\ntls: { enabled: false }\nusers: []\nstore: { enabled: false }\n",
      "charts/lib/Chart.yaml": metadata("lib", "type: library"),
      "charts/lib/templates/_lib.tpl": `
{{- define "lib.isOn" -}} {{- if and .part.enabled (eq .root.Values.mode "full") -}} true {{- end -}} {{- end -}}
{{- define "lib.nil" }}{{ .absent }}{{ end }}
{{- define "lib.idle" }}{{ if .never }}x{{ end }}{{ end }}`,
      "charts/db/Chart.yaml": metadata("db"),
      "charts/db/templates/a.yaml": `{{ if .Values.global.debug }}${CONFIG}{{ end }}`,
      "templates/a.yaml": `${CONFIG.replace("web", "app")}data:
  {{- $port := 80 }}
  {{- if include "lib.isOn" (dict "part" .Values.tls "root" $) }}{{ $port = 443 }}{{ end }}
  port: {{ if eq $port 443 }}secure{{ else if .Release.IsUpgrade }}old{{ else }}new{{ end }}
  none: "{{ include "lib.nil" .Values.missing }}"
  {{- range $index, $user := .Values.users }}
  user{{ $index }}: "{{ with $user.role }}{{ . }}{{ end }}"
  {{- end }}
  {{- if eq .Values.mode "broken" }}{{ "pick another mode" | fail }}{{ end }}
  {{- if lookup "v1" "Secret" "a" "b" }}{{ end }}
  {{- if .Chart.Name }}{{ end }}`,
    },
    { helm: helm.path },
  );
  expect(report.faults).toEqual([]);
  expect(report.branches).toHaveLength(19);
  expect(unreached(report)).toEqual([
    'unsteerable: lookup "v1" "Secret" "a" "b" is true',
    "impossible: .Chart.Name is false",
  ]);
});

test("finds faults behind switches, each with its line and the fewest values", async () => {
  const report = await check({
    "values.yaml": "a: false\nb: false\nc: false\nselector: {}\n",
    "templates/a.yaml": `${POD}      {{- if and .Values.a .Values.b }}
      portz: []
      {{- end }}
      {{- if .Values.c }}
      workingDir: {{ .Values.paths.work }}
      {{- end }}
  {{- with .Values.selector }}
  nodeSelector: {{- toYaml . | nindent 4 }}
  nodeSelector: {}
  {{- end }}`,
  });
  expect(summary(report)).toEqual([
    ["UNKNOWN_FIELD", 10, { a: true, b: true }],
    ["HELM_FAILED", 13, { c: true }],
    ["REPEATED_KEY", 17, { selector: expect.any(Object) }],
  ]);
  expect(unreached(report)).toEqual([]);
});

test("blames no chart for values that it made up, and warns of what is missing or idle", async () => {
  const report = await check({
    "values.yaml": `tolerations: []
mounts: []
sidecars: ""
extra: []
context: { runAsUser: 1 }
idle: 1
auth: { enabled: false, secret: "", token: "" }
`,
    "templates/a.yaml": `${POD}      {{- with .Values.mounts }}
      volumeMounts: {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- if .Values.auth.enabled }}
      envFrom:
        - secretRef:
            name: {{ .Values.auth.secret }}
      args: [{{ required "give a token" .Values.auth.token | quote }}]
      {{- end }}
    {{- if .Values.sidecars }}{{ tpl .Values.sidecars . | nindent 4 }}{{ end }}
  {{- if .Values.context }}
  securityContext: {{- toYaml .Values.context | nindent 4 }}
  {{- end }}
  {{- if .Values.tolerations }}
  tolerations:
  {{- toYaml .Values.tolerations | nindent 2 }}
  {{- end }}
  hostname: {{ .Values.hostName | default "web" }}
{{- range .Values.extra }}
---
{{ if typeIs "string" . }}{{ tpl . $ }}{{ else }}{{ toYaml . }}{{ end }}
{{- end }}`,
  });
  expect(summary(report)).toEqual([]);
  expect(unreached(report)).toEqual([]);
  expect(report.warnings.map(({ code, message }) => [code, /values\.[\w.]+/.exec(message)[0]])).toEqual([
    ["UNUSED_VALUE", "values.idle"],
    ["UNDECLARED_VALUE", "values.hostName"],
    ["VALUE_NEEDED", "values.auth.secret"],
  ]);
});

test("blames no chart for a false that is no switch, a conflict within the values, or an ancient cluster", async () => {
  const report = await check({
    "values.yaml": `grace: false
resources: false
paths: false
debug: false
context: { privileged: false, allowPrivilegeEscalation: false }
`,
    "templates/a.yaml": `${POD}      {{- if .Values.context.privileged }}
      tty: true
      {{- end }}
      securityContext: {{- toYaml .Values.context | nindent 8 }}
      {{- if .Values.resources }}
      resources: {{- toYaml .Values.resources | nindent 8 }}
      {{- end }}
      {{- if .Values.paths }}
      args: [{{ range .Values.paths }}{{ quote . }},{{ end }}]
      {{- end }}
      {{- if .Values.debug }}
      env: [{ name: DEBUG, value: {{ .Values.debug }} }]
      {{- end }}
  {{- with .Values.grace }}
  terminationGracePeriodSeconds: {{ . }}
  {{- end }}
  {{- if semverCompare "<1.6-0" .Capabilities.KubeVersion.Version }}
  nodeSelectors: {}
  {{- end }}`,
  });
  expect(summary(report)).toEqual([["INVALID_FIELD", 20, { debug: true }]]);
  expect(unreached(report)).toEqual(["impossible: .Values.paths has no items"]);
});

test("takes an empty list in a default's item for a value that waits for the installer", async () => {
  const report = await check({
    "values.yaml": "hosts:\n  - paths: []\n",
    "templates/a.yaml": `apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: web
spec:
  rules:
  {{- range .Values.hosts }}
    - http:
        paths:
        {{- range .paths }}
          - path: {{ . }}
            pathType: Prefix
            backend: { service: { name: web, port: { number: 80 } } }
        {{- end }}
  {{- end }}`,
  });
  expect(summary(report)).toEqual([]);
  expect(report.warnings).toMatchObject([{ message: expect.stringContaining("values.hosts[0].paths") }]);
});

test("tries a long release name always, and awkward text on request", async () => {
  const files = {
    "values.yaml": "note: fine\n",
    "templates/a.yaml": `${CONFIG}  labels:\n    app: {{ .Release.Name }}-and-a-suffix\ndata:\n  note: {{ .Values.note }}\n`,
  };
  const lines = ({ faults }) => [...new Set(faults.map(({ site }) => site.generated.line))];
  const plain = await check(files);
  expect(lines(plain)).toEqual([6]);
  expect(plain.faults[0].scenario.release).toHaveLength(53);
  expect(lines(await check(files, { awkward: true }))).toEqual([6, 8]);
});

test("reports a template that does not parse, and one that calls itself", async () => {
  const broken = await check({ "templates/a.yaml": "a: 1\n{{ if }}" });
  expect(summary(broken)).toEqual([["HELM_FAILED", 2, {}]]);
  const endless = await check({
    "templates/a.yaml": '{{ define "a" }}{{ include "a" (list .) }}{{ end }}{{ include "a" . }}',
  });
  expect(endless.faults).toMatchObject([{ code: "HELM_FAILED" }]);
});
