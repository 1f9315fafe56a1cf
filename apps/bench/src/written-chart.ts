import { createRequire } from "node:module";
import { dirname, join } from "node:path";

export const BIN = join(
  dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json")),
  "bin.js",
);

/** Makes the process end its standard error with the most memory that it held, in kilobytes. */
export const PEAK =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** A service with seven conditions, and so 14 branches, in the style of public charts. */
function service(key: string): string {
  return `{{- if .Values.${key}.enabled }}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name }}-${key}
  {{- with .Values.${key}.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- if not .Values.${key}.autoscaling.enabled }}
  replicas: {{ .Values.${key}.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "web.labels" (dict "root" $ "name" "${key}") | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "web.labels" (dict "root" $ "name" "${key}") | nindent 8 }}
    spec:
      {{- with .Values.${key}.tolerations }}
      tolerations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      containers:
        - name: app
          image: {{ .Values.${key}.image | quote }}
          args:
            - serve
            {{- range .Values.${key}.args }}
            - {{ . | quote }}
            {{- end }}
            {{- if eq .Values.${key}.mode "cluster" }}
            - --cluster
            {{- end }}
          {{- if and .Values.${key}.metrics.enabled .Values.${key}.metrics.port }}
          ports:
            - containerPort: {{ .Values.${key}.metrics.port }}
          {{- end }}
{{- end }}
`;
}

const DEFAULTS = {
  enabled: true,
  annotations: {},
  autoscaling: { enabled: false },
  replicas: 1,
  tolerations: [],
  image: "nginx",
  args: [],
  mode: "single",
  metrics: { enabled: false, port: 9090 },
};

/** The files of a chart in the folder `name`, with `services` times 14 branches and `settings` more values. */
export function chart(name: string, services: number, settings: number): [string, string][] {
  const keys = (prefix: string, length: number): string[] =>
    Array.from({ length }, (_, index) => prefix + index);
  const values = [
    ...keys("s", services).map((key) => [key, DEFAULTS]),
    ...keys("v", settings).map((key) => [key, "text"]),
  ];
  const data = keys("v", settings).map((key) => `  ${key}: {{ .Values.${key} | quote }}\n`);
  return Object.entries({
    "Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
    "values.yaml": JSON.stringify(Object.fromEntries(values), null, 2),
    "templates/_helpers.tpl":
      '{{- define "web.labels" -}}\napp: {{ .name }}\nrelease: {{ .root.Release.Name }}\n{{- end }}\n',
    "templates/settings.yaml": `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: web\ndata:\n${data.join("")}`,
    ...Object.fromEntries(keys("s", services).map((key) => [`templates/${key}.yaml`, service(key)])),
  }).map(([path, text]) => [`${name}/${path}`, text]);
}
