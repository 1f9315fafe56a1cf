import { expect, test } from "vitest";
import { checkChart } from "../src/index.js";
import { HELM } from "./support.js";

async function faultsOf(template) {
  const files = new Map([
    ["Chart.yaml", "apiVersion: v2\nname: web\nversion: 1.0.0\n"],
    ["values.yaml", "tolerations: []\nannotations: {}\ndeadline:\nmore: {}\n"],
    ["templates/pod.yaml", template],
  ]);
  const { faults } = await checkChart(files, { helm: HELM.path });
  return faults.map(({ code, site }) => `${site.generated?.line} ${code}`);
}

const POD = `apiVersion: v1
kind: Pod
metadata:
  name: web
spec:
  containers: [{ name: web, image: nginx }]
`;

test("a slip in the template is found though only a made-up value leads there", async () => {
  const faults = await faultsOf(`${POD}  {{- with .Values.tolerations }}
  toleratons: {{- toYaml . | nindent 4 }}
  {{- end }}
  {{- with .Values.deadline }}
  activeDeadlineSeconds: "{{ . }}"
  {{- end }}
  {{- with .Values.annotations }}
  nodeSelector: {{- toYaml . | nindent "4" }}
  {{- end }}
`);
  expect(faults).toEqual(["8 UNKNOWN_FIELD", "11 INVALID_FIELD", "14 HELM_FAILED"]);
});

test("a template that Helm refuses for its encoding is a fault", async () => {
  const faults = await faultsOf(Buffer.from(`${POD}  # Café\n`, "latin1"));
  expect(faults).toEqual([expect.stringContaining("INVALID_YAML")]);
});

test("a made-up entry beside an indented value is not taken for a part of that value", async () => {
  const faults = await faultsOf(`${POD}  {{- with .Values.annotations }}
  securityContext:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  {{- with .Values.more }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
`);
  expect(faults).toEqual([]);
});

test("a made-up key that goes through tpl is no fault of the template", async () => {
  const faults = await faultsOf(`${POD}  {{- with .Values.annotations }}
  {{- $text := toYaml . }}
  securityContext: {{- if contains "{{" (toJson .) }}{{ tpl $text $ | nindent 4 }}{{ else }}{{ $text | nindent 4 }}{{ end }}
  {{- end }}
`);
  expect(faults).toEqual([]);
});

test("a fault beside a certificate has its line, and is seen in the chart itself", async () => {
  const faults = await faultsOf(`${POD}  {{- $ca := genCA "web" 1 }}
  {{- if .Values.deadline }}
  hostnam: {{ $ca.Cert | sha1sum | quote }}
  {{- end }}
  {{- if contains "random" $ca.Cert }}
  onlyWithStandIns: true
  {{- end }}
`);
  expect(faults).toEqual(["9 UNKNOWN_FIELD"]);
});

test("a made-up map does not repeat a key that the template writes beside it", async () => {
  const faults = await faultsOf(`apiVersion: v1
kind: Pod
metadata: { name: web, labels: { app: web } }
spec:
  containers: [{ name: web, image: nginx, ports: [{ name: http, containerPort: 80 }] }]
  {{- with .Values.more }}
  {{- toYaml . | nindent 2 }}
  hostnam: web
  {{- end }}
---
apiVersion: v1
kind: Service
metadata: { name: web }
spec: { selector: { app: web }, ports: [{ port: 80, targetPort: http }] }
`);
  expect(faults).toEqual(["8 UNKNOWN_FIELD"]);
});

test("a key that a loop writes twice is a fault, though its items have that key too", async () => {
  const faults = await faultsOf(`${POD}  tolerations:
  {{- range .Values.tolerations }}
  - key: {{ .key }}
    key: {{ .key }}
  {{- end }}
`);
  expect(faults).toEqual(["10 REPEATED_KEY"]);
});

test("a fault that only mentions the release's name needs no long name, and hides no other fault", async () => {
  const ingress = `{{- if .Values.exposed }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ .Release.Name }}
  labels:
    part: {{ .Release.Name }}-public-ingress
spec:
  defaultBackend:
    service: { name: {{ .Release.Name }}, port: { name: https } }
{{- end }}
`;
  const service = `apiVersion: v1
kind: Service
metadata: { name: {{ .Release.Name }} }
spec: { ports: [{ name: http, port: 80 }] }
`;
  const files = new Map([
    ["Chart.yaml", "apiVersion: v2\nname: web\nversion: 1.0.0\n"],
    ["values.yaml", "exposed: false\n"],
    ["templates/ingress.yaml", ingress],
    ["templates/service.yaml", service],
  ]);
  const { faults } = await checkChart(files, { helm: HELM.path });
  expect(faults.map(({ code, scenario }) => [code, scenario.release?.length]).sort()).toEqual([
    ["INVALID_LABEL", 53],
    ["UNKNOWN_REFERENCE", undefined],
  ]);
});
