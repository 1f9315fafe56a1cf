// What hand-written charts do, each as one template. `reads` are words that its TypeScript must have.

const thing = (spec) => `apiVersion: example.org/v1\nkind: Thing\nmetadata:\n  name: thing\nspec:\n${spec}\n`;
const configMap = (data) => `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: config\ndata:\n${data}\n`;
const pod = (container) =>
  `apiVersion: v1\nkind: Pod\nmetadata:\n  name: pod\nspec:\n  containers:\n  - name: web\n${container}\n`;

export const IDIOMS = {
  "with around toYaml": {
    template: thing(`  fixed: 1
  {{- with .Values.labels }}
  labels:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  {{- if .Values.more }}
  more:
{{ toYaml .Values.more | indent 4 }}
  {{- end }}`),
    reads: ["labels: omitFalsy(values.labels)", "more: omitFalsy(values.more)"],
  },
  "named templates of each kind": {
    template: `{{/* About the file. */}}

{{/* The name of everything. */}}
{{- define "web.name" -}}
{{ .Values.name | default .Chart.Name | trunc 63 | trimSuffix "-" }}
{{- end }}
{{- define "web.labels" -}}
app: {{ template "web.name" . }}
{{- end }}
{{- define "web.flags" }}
- --name={{ include "web.name" . }}
{{- end }}
{{- define "web.isOn" }}{{ if .Values.enabled }}true{{ end }}{{ end }}
{{- define "web.address" }}{{ .context.Release.Name }}:{{ .port }}{{ end }}
${thing(`  name: {{ template "web.name" . }}
  labels:
{{ include "web.labels" . | indent 4 }}
  flags:
  {{- include "web.flags" . | indent 2 }}
  {{- if include "web.isOn" . }}
  address: {{ include "web.address" (dict "context" $ "port" .Values.port) | quote }}
  {{- end }}`)}`,
    reads: [
      "// About the file.\n\n/** The name of everything. */",
      'define("labels", { app: name() })',
      "address({ port: values.port })",
    ],
  },
  "one key in several arms": {
    template: thing(`  {{- if eq .Values.mode "a" }}
  size: small
  {{- else if eq .Values.mode "b" }}
  size: large
  {{- end }}
  {{- if .Values.enabled }}
  state: "on"
  {{- end }}
  {{- if not .Values.enabled }}
  state: "off"
  {{- end }}`),
    reads: ['size: when(eq(values.mode, "a"), "small", when(eq(values.mode, "b"), "large"))'],
  },
  "a key under or": {
    template: thing(`  fixed: 1
  {{- if or .Values.labels .Values.more }}
  annotations:
    {{- with .Values.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
    {{- with .Values.more }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
  {{- end }}`),
  },
  "children after the end": {
    template: pod(`    livenessProbe:
      periodSeconds: 5
    {{- if or .Values.enabled .Values.args }}
    args:
    {{- end }}
    {{- if .Values.enabled }}
      - --on
    {{- end }}
    {{- if not (empty .Values.args) }}
    {{- range .Values.args }}
      - {{ . | quote }}
    {{- end }}
    {{- end }}`),
    reads: ['k8s.resource("Pod")'],
  },
  "loops in loops": {
    template: thing(`  fixed: 1
  {{- if .Values.hosts }}
  rules:
    # One for each host.
    {{- range $rule := .Values.hosts }}
    - host: {{ $rule.host | quote }}
      paths:
      {{- range $index, $path := .paths }}
      - name: {{ $.Release.Name }}-{{ $index }}
        path: {{ $path }}
      {{- end }}
    {{- end }}
  {{- end }}
  users:
    all: ""
    {{- range $user, $word := .Values.users }}
    {{ $user }}: {{ $word | b64enc | quote }}
    {{- end }}
  shards:
  {{- range $shard, $_ := until (int .Values.count) }}
  - {{ add1 $shard }}
  {{- end }}`),
    reads: ["// One for each host.", "each(values.hosts, (rule) =>", "(path, index) =>", "(shard) =>"],
  },
  continue: {
    template: `{{- range .Values.hosts | default list }}
{{- if .skip }}
{{- continue }}
{{- end }}
---
${thing("  host: {{ .host }}")}
{{- end }}`,
    reads: ["not(host.skip)"],
  },
  "a variable set in branches and loops": {
    template: `{{- $size := "small" }}
{{- if .Values.enabled }}{{ $size = "large" }}{{ end }}
{{- $names := list "own" }}
{{- range $user, $_ := .Values.users }}{{ $names = append $names $user }}{{ end }}
{{- $kept := dict "all" (list) }}
{{- range $user, $_ := .Values.users }}{{ $_ := append $kept.all $user | set $kept "all" }}{{ end }}
${thing(`  size: {{ $size }}
  names: {{ join "," $names | quote }}
  kept: {{ join "," $kept.all | quote }}
  computed: {{ dict .Values.mode 1 | toJson }}`)}`,
    reads: ['const size = when(values.enabled, "large", "small")'],
  },
  "block scalars": {
    template: configMap(`  script: |
    #!/bin/sh
    {{- if .Values.enabled }}
    echo {{ .Values.mode }} "\${HOME}" \`date\`
    {{- end }}
    exit 0
  text: |-
    {{- .Values.text | nindent 4 }}
  file: |
{{ .Files.Get "conf/a.conf" | indent 4 }}
  documents: |
    ---
    image: {{- toYaml .Values.image | nindent 6 }}
    rendered:
      {{- tpl .Values.text . | nindent 6 }}
  kept: |+
    last

  end: "1"`),
    reads: ["lines("],
  },
  "flow collections": {
    template: thing(`  command: ["run", {{ .Values.mode | quote }}, "--port={{ .Values.port }}"]
  names: [{{ .Release.Name }}, {{ include "web.name" . }}-db]
  limits: { count: {{ .Values.count | int }} }
  "null": null`),
    reads: ["str`--port=", "names: [release.name, str`"],
  },
  "values as YAML reads them": {
    template: pod(`    image: "{{ .Values.image.repository }}:{{ .Values.image.tag | default "latest" }}"
    imagePullPolicy: {{ .Values.image.pullPolicy | default "Always" | quote }}
    resources: {{- toYaml .Values.image.resources | trimSuffix "\\n" | nindent 6 }}
    readinessProbe:
      failureThreshold: {{ .Values.count }}
      tcpSocket:
        port: {{ .Values.port }}
  runtimeClassName: {{ .Values.className }}`),
    reads: ["failureThreshold: unquoted(values.count)", "resources: values.image.resources"],
  },
  "a version that depends on the cluster": {
    template: `{{- if .Capabilities.APIVersions.Has "policy/v1" }}
apiVersion: policy/v1
{{- else }}
apiVersion: policy/v1beta1
{{- end }}
kind: PodDisruptionBudget
metadata:
  name: web
`,
    reads: ['capabilities.apiVersions.has("policy/v1")'],
  },
  "keys that values.yaml lacks": {
    template: thing(`  fixed: 1
  {{- if .Values.undeclared }}
  key: {{ .Values.undeclared.key | quote }}
  {{- end }}
  tier: {{ (.Values.more | default dict).tier | default "none" | quote }}`),
    reads: ["values.undeclared.key", "fn.default(values.more, {}).tier"],
  },
  "extra objects": {
    template: `{{- range .Values.objects }}
---
{{- if typeIs "string" . }}
  {{- tpl . $ }}
{{- else }}
  {{- tpl (toYaml .) $ }}
{{- end }}
{{- end }}`,
  },
  "files by pattern": {
    template: configMap(`  {{- if .Files.Glob "conf/*" }}
{{ (.Files.Glob "conf/a*").AsConfig | indent 2 }}
  {{- end }}
  {{- range $path, $bytes := .Files.Glob "conf/b*" }}
  {{ base $path }}: {{ toString $bytes | quote }}
  {{- end }}`),
    reads: ['files.asConfig("conf/a*")', 'each(files.glob("conf/b*"), (path) =>'],
  },
  "calls into a library": {
    template: `{{- $parts := list "" }}
{{- if .Values.enabled }}{{ $parts = append $parts "more" }}{{ end }}
${pod(`    image: web:{{ include "common.version" (dict "chart" .Chart) }}-{{ include "common.count" (dict "items" $parts) }}
    args:
    - serve
    {{- if .Values.args }}
    {{- include "common.render" (dict "value" .Values.args "context" $) | nindent 4 }}
    {{- end }}
    {{- if eq .Values.mode "a" }}
    - -a
    - -b
    {{- else if .Values.enabled }}
    - -c
    - -d
    {{- end }}`)}`,
    reads: ["chart: context.Chart", "yamlText(commonRenderOf(values.args))", 'k8s.resource("Pod")'],
  },
  "a test that skips false and 0 before a quote": {
    template: thing(`  fixed: 1
  {{- if .Values.more }}
  more: {{ len .Values.more | quote }}
  {{- end }}
  {{- with .Values.enabled }}
  enabled: {{ quote . }}
  {{- end }}`),
    reads: ["enabled: when(values.enabled, quoted(values.enabled))"],
  },
  "a test that keeps an empty text from a loop": {
    template: thing(`  {{- if .Values.args }}
  args:
  {{- range .Values.args }}
  - {{ toYaml . }}
  {{- end }}
  {{- end }}
  hosts:
  {{- if .Values.hosts }}
  {{- range .Values.hosts }}
  - name: {{ .host }}
  {{- end }}
  {{- else }}
    []
  {{- end }}`),
  },
  "entries after a key under a condition": {
    template: thing(`  fixed: 1
  {{- with .Values.args }}
  args:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  {{- with .Values.more }}
  {{- toYaml . | nindent 2 }}
  {{- end }}`),
  },
  "an object under a condition, with all its keys under others": {
    template: thing(`  fixed: 1
  {{- with .Values.image }}
  source:
    {{- with .tag }}
    tag: {{ . }}
    {{- end }}
    {{- with .digest }}
    digest: {{ . }}
    {{- end }}
  {{- end }}`),
  },
  "a join of what may be no list": {
    template: thing(
      `  args: {{ join "," .Values.args | quote }}\n  port: {{ join "," .Values.port | quote }}`,
    ),
  },
  "an absent value told from false by its text": {
    template: thing(`  unset: {{ eq (.Values.name | toString) "<nil>" }}
  set: {{ ne "<nil>" (printf "%v" .Values.enabled) }}`),
    reads: ["eq(values.name, null)", "ne(values.enabled, null)"],
  },
  "quotes in a text around what may be absent": {
    template: configMap(`  app.conf: |
    name = {{ .Values.name | quote }};
    {{- with .Values.className }}
    class = {{ squote . }};
    {{- end }}`),
    reads: ["when(ne(values.name, null), fn.quote(values.name))", "{fn.squote(values.className)}"],
  },
  "values that YAML unescapes and trims": {
    template: pod(`    image: "{{ .Values.image.repository }}:{{ .Values.image.tag }}"
    args:
    - --level=info {{ .Values.options }}
    - --mode={{ .Values.mode }}
    - {{ .Values.options | default "none" }}
    env:
    - name: JSON
      value: "\\"a\\" {{ .Values.escaped }}"
    - name: WORDS
      value: 'it''s {{ .Values.options }}'`),
    reads: ["image: str`", "str`--mode=", "unquoted`--level=info "],
  },
  "a file mode as text": {
    template: thing(
      `  mode: {{ .Values.fileMode | int }}\n  next: {{ add1 .Values.fileMode }}\n  decimal: {{ .Values.fileMode | toString | atoi }}`,
    ),
    reads: ["fn.int(values.fileMode)"],
  },
  "a claim template whose modes are quoted": {
    template: `apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: set
spec:
  serviceName: set
  selector: {}
  template: {}
  volumeClaimTemplates:
  - spec:
      accessModes:
      - {{ .Values.mode | quote }}
`,
    reads: ['k8s.resource("StatefulSet")'],
  },
  "checks and numbers": {
    template: `{{- if eq .Values.mode "z" }}
  {{ required "mode cannot be z" nil }}
{{- end }}
${thing(`  mode: {{ or .Values.mode (fail "mode is needed") }}
  share: {{ maxf (ternary 0.5 "1.5" .Values.enabled) 0.25 }}`)}`,
    reads: ['fail("mode cannot be z")'],
  },
  "merges whose changes nothing sees": {
    template: thing(`  {{- with .Values.guarded }}
  dot: {{ merge . $.Values.extra | toJson }}
  {{- end }}
  {{- $held := .Values.held }}
  variable: {{ merge $held .Values.extra | toJson }}
  again: {{ merge .Values.held .Values.extra | toJson }}
  written: {{ merge .Values.written (dict "size" "large") .Values.extra | toJson }}
  other: {{ .Values.written.own }}
  has: {{ hasKey .Values.written "own" }}`),
    reads: ["fn.merge("],
  },
  "a list that may be given as a map": {
    template: pod(`    image: web
    env:
    {{- if kindIs "map" .Values.variables }}
    {{- range $name, $value := .Values.variables }}
    - name: {{ $name }}
      value: {{ quote $value }}
    {{- end }}
    {{- else if .Values.variables }}
    {{- toYaml .Values.variables | nindent 4 }}
    {{- end }}`),
    reads: ["each(values.variables, "],
  },
  "a map whose default holds a null": {
    template: `{{- define "web.keys" }}{{ range $key, $_ := .map }}{{ $key }};{{ end }}{{ end }}
${thing(`  level: {{ .Values.flags.level }}
  has: {{ hasKey .Values.flags "debug" }}
  keys: {{ keys .Values.flags | sortAlpha | join "," | quote }}
  count: {{ len (omit .Values.flags "level") }}
  json: {{ toJson .Values.flags | quote }}
  found: {{ get .Values.flags "debug" | toJson | quote }}
  named: {{ include "web.keys" (dict "map" .Values.flags) | quote }}
  args:
  {{- range $key, $value := .Values.flags }}
  - --{{ $key }}{{ if $value }}={{ $value }}{{ end }}
  {{- end }}
  size: {{ .Values.groups.main.size }}
  nested: {{ toJson .Values.groups | quote }}`)}`,
    reads: ["each(values.flags, ", 'fn.join(fn.keys(values.flags), ",")'],
  },
};

export const KEPT = {
  "an unknown function": {
    template: thing(`  text: {{ wrapWith (int .Values.count) "-" "a b c" }}`),
    state: "partly",
    reason: "helmgen has no function wrapWith",
  },
  "a key that the context lacks": {
    template: thing(`  word: {{ .mode | default "none" }}`),
    state: "partly",
    reason: "Helm's context has no .mode",
  },
  "a change to shared values": {
    template: `{{- $_ := set .Values "own" 1 }}\n${thing("  own: {{ .Values.own }}")}`,
    state: "kept",
    reason: "it changes a shared map with set",
  },
  "a merge that is there for its change": {
    template: `{{- $unused := merge .Values.base .Values.extra }}\n${thing("  tier: {{ .Values.base.tier }}")}`,
    state: "kept",
    reason: "it changes a shared map with merge",
  },
  "a merge into a value that is read again": {
    template: thing(`  merged: {{ merge .Values.first .Values.extra | toJson }}
  again: {{ toJson .Values.first }}`),
    state: "kept",
    reason: "it changes .Values.first with merge",
  },
  "a merge into the dot, which is then printed": {
    template: thing(`  {{- with .Values.third }}
  merged: {{ merge . $.Values.extra | toJson }}
  again: {{ toJson . }}
  {{- end }}`),
    state: "kept",
    reason: "it changes .Values.third with merge",
  },
  "a merge of a key that is read again": {
    template: thing(`  merged: {{ mergeOverwrite .Values.second (dict "own" "b") | toJson }}
  again: {{ .Values.second.own }}`),
    state: "kept",
    reason: "it changes .Values.second with mergeOverwrite",
  },
  "a merge of a value whose key is then read": {
    template: thing(`  merged: {{ merge .Values.fourth .Values.extra | toJson }}
  tier: {{ .Values.fourth.tier }}`),
    state: "kept",
    reason: "it changes .Values.fourth with merge",
  },
  "a merge into a map that is then printed with its parent": {
    template: thing(`  merged: {{ merge .Values.outer.inner .Values.extra | toJson }}
  parent: {{ toJson .Values.outer }}`),
    state: "kept",
    reason: "it changes .Values.outer.inner with merge",
  },
  "a merge into a value that is then tested": {
    template: thing(`  merged: {{ merge .Values.none .Values.extra | toJson }}
  {{- if .Values.none }}
  filled: true
  {{- end }}`),
    state: "kept",
    reason: "it changes .Values.none with merge",
  },
  "two merges into one value": {
    template: thing(`  one: {{ merge .Values.fifth .Values.extra | toJson }}
  two: {{ merge .Values.fifth (dict "more" 1) | toJson }}`),
    state: "kept",
    reason: "it changes .Values.fifth with merge",
  },
  "a change to a map within a variable": {
    template: `{{- $all := dict "inner" (dict) }}{{ $_ := set $all.inner "own" 1 }}\n${thing("  all: {{ toJson $all }}")}`,
    state: "kept",
    reason: "it changes a shared map with set",
  },
  "a change to a named template's argument": {
    template: `{{- define "web.sized" }}{{ $_ := set . "size" "large" }}{{ .size }}{{ end }}
${thing(`  size: {{ include "web.sized" (dict "size" "small") }}`)}`,
    state: "kept",
    reason: "it changes a shared map with set",
  },
  "a number that is looked for in a list": {
    template: thing("  known: {{ has .Values.count (list 2 3) }}"),
    state: "partly",
    reason: "a number in a template never equals one in the values",
  },
  "a number that is taken out of a list": {
    template: thing("  others: {{ without (list .Values.count) 2 | toJson }}"),
    state: "partly",
    reason: "a number in a template never equals one in the values",
  },
  "a number past JavaScript's": {
    template: thing("  id: 9007199254740993"),
    state: "kept",
    reason: "has more digits than JavaScript keeps",
  },
  "a carriage return alone": {
    template: thing("  a: 1\r  b: 2"),
    state: "kept",
    reason: "ends in a carriage return alone",
  },
  recursion: {
    template: `{{- define "web.down" }}{{ . }}{{ if gt . 0 }}{{ include "web.down" (sub . 1) }}{{ end }}{{ end }}
${thing(`  digits: {{ include "web.down" 3 | quote }}`)}`,
    state: "kept",
    reason: "it calls itself",
  },
  "a key among items": {
    template: thing(`  ports:
    - 80
    {{- if eq .Values.mode "never" }}
    nodePort: 1
    {{- end }}`),
    state: "kept",
    reason: "the key nodePort stands among the items of a list",
  },
};
