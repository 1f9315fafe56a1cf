import { helms } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { Session } from "../src/helm/session.js";
import { readOutput } from "../src/read/output.js";
import { fileNamed } from "../src/subject/chart.js";
import { chartOfFiles } from "../src/subject/load.js";
import { TextTracer } from "../src/trace/text-tracer.js";

const FILES = new Map(
  Object.entries({
    "Chart.yaml": `{ apiVersion: v2, name: web, version: 1.0.0, dependencies: [{ name: db, version: 1.x, alias: main }] }`,
    "values.yaml": "names: [a, b]\nextra: { one: 1, two: 2 }\nfault: none",
    "charts/db/Chart.yaml": "{ apiVersion: v2, name: db, version: 1.0.0 }",
    "charts/db/templates/db.yaml": "kind: Db\r\n\r\nspec: 1\r\n",
    "templates/_helpers.tpl": `{{- define "labels" -}}
app: web
tier: {{ include "short" . | trunc 3 }}
{{- end -}}
{{- define "short" }}ab: cd{{ end }}
{{- define "print" }}{{ toYaml . }}{{ end }}
{{- define "broken" }}
{{ .Values.absent.key }}
{{- end }}`,
    "templates/app.yaml": `{{- range .Values.names }}
---
kind: App
metadata:
  name: {{ . }}
  annotations:
    random: {{ randAlpha 20 | quote }}
    {{- if eq $.Values.fault "list" }}
    port: [80]
    {{- end }}
  labels:
    {{- include "labels" $ | replace ":" "-" | printf "all: %q" | nindent 4 }}
spec:
  {{- if eq . "a" }}
  size: 1
  {{- else }}
  size: 2
  {{- end }}
  extra: {{- include "print" $.Values.extra | nindent 4 }}
  keys: {{- include "keys" $ | nindent 4 -}}
  {{- if eq $.Values.fault "deep" }}
      deep: 1
  {{- else if eq $.Values.fault "call" }}
  {{- include "keys" $ | nindent 3 }}
  {{- else if eq $.Values.fault "nil" }}
  {{- include "broken" $ }}
  {{- else if eq $.Values.fault "tpl" }}
  {{- tpl "{{ .Values.absent.key }}" $ }}
  {{- end }}
{{- end }}
{{- define "keys" -}}
first: 1
second: {{ eq (include "short" .) "ab: cd" }}
{{- end }}`,
  }),
);

const placeOf = (site) =>
  [site, site.caller]
    .flatMap((each) => (each ? `${each.template}:${each.generated?.line}` : []))
    .join(" from ");

describe.each(helms())("Helm $version", ({ path: helm }) => {
  const withTracer = (use) =>
    Session.with({ helm }, (session) => {
      const chart = chartOfFiles(FILES);
      const folder = session.copy(FILES);
      const tracer = new TextTracer(FILES, session, (name) => fileNamed(chart, name));
      return use(tracer, (scenario) => session.template(folder, scenario));
    });

  test("a field leads to the line that printed it", () =>
    withTracer(async (tracer, render) => {
      const documents = readOutput((await render({})).output);
      const place = async (index, path, code = "INVALID_FIELD") =>
        placeOf(await tracer.ofProblem(documents[index], { code, message: "", path }, {}));
      expect(await place(0, ["spec", "size"])).toBe("templates/app.yaml:15");
      expect(await place(1, ["spec", "size"])).toBe("templates/app.yaml:17");
      expect(await place(1, ["metadata", "labels", "all"])).toBe("templates/app.yaml:12");
      expect(await place(1, ["spec", "extra", "two"])).toBe("templates/app.yaml:19");
      const second = ["spec", "keys", "second"];
      expect(await place(1, second)).toBe("templates/app.yaml:33 from templates/app.yaml:20");
      expect(await place(1, second, "REPEATED_KEY")).toBe("templates/app.yaml:20");
      expect(await place(2, ["spec"])).toBe("charts/db/templates/db.yaml:3");
    }));

  test.each([
    ["list", "templates/app.yaml:9"],
    ["deep", "templates/app.yaml:22"],
    ["call", "templates/app.yaml:24"],
    ["nil", "templates/_helpers.tpl:8 from templates/app.yaml:26"],
    ["tpl", "templates/app.yaml:28"],
  ])("Helm's error for %s leads to its line", (fault, place) =>
    withTracer(async (tracer, render) => {
      const scenario = { values: { fault } };
      expect(placeOf(await tracer.ofError((await render(scenario)).error, scenario))).toBe(place);
    }),
  );
});
