import { block, node, raw } from "@helmgen/core";
import { define, defineValues, pipeline, release, when } from "@helmgen/template";
import { expect, test } from "vitest";
import { checkChart } from "../src/index.js";
import { chartOf, configMap, HELM, unreached } from "./support.js";

const SERVICE = `apiVersion: v1
kind: Service
metadata:
  name: web
  labels:
    {{- include "web.labels" . | nindent 4 }}
spec:
  ports: [{ port: 80 }]
  selectors: {}
`;

const checkWith = (text) => {
  const definitions = [define("labels", { app: release.name, tier: "not valid" })];
  const chart = chartOf(undefined, {}, { definitions, files: { "templates/service.yaml": text } });
  return checkChart(chart, { helm: HELM.path });
};

test("a hand-written file and the generated template that it calls are each blamed for their own lines", async () => {
  const { faults } = await checkWith(SERVICE);
  const sites = Object.fromEntries(faults.map(({ code, site }) => [code, site]));
  expect(sites.UNKNOWN_FIELD).toMatchObject({
    template: "templates/service.yaml",
    generated: { line: 9, text: "selectors: {}" },
  });
  expect(sites.INVALID_LABEL).toMatchObject({
    template: "templates/_helmgen.tpl",
    path: ["define(web.labels)", "tier"],
    caller: { template: "templates/service.yaml", generated: { line: 6 } },
  });
});

test("an action that fails in a hand-written file is quoted", async () => {
  const { faults } = await checkWith("{{ .Values.a.b }}");
  expect(faults.map(({ site }) => site.generated)).toEqual([{ line: 1, text: "{{ .Values.a.b }}" }]);
});

test("conditions in raw(), block(), pipeline() and a whole file are steered, and Helm confirms them", async () => {
  const values = defineValues({ a: "x", b: "x", c: "x", d: 1 });
  const labels = {
    a: raw('{{ if eq .Values.a "one" }}not valid{{ else if eq .Values.a "two" }}ok{{ else }}fine{{ end }}'),
    b: node("not valid", block('if hasPrefix "tls" .Values.b')),
    c: when(pipeline("boolean")`eq ${values.c} "three"`, "not valid"),
  };
  const file = `{{- if gt (int .Values.d) 4 }}\n${SERVICE.replace(/ +labels:.*?\n.*\n/, "")}{{- end }}`;
  const chart = chartOf(
    values,
    { "it.yaml": configMap({}, { labels }) },
    { files: { "templates/own.yaml": file } },
  );
  const report = await checkChart(chart, { helm: HELM.path });
  expect(report.faults.map(({ scenario }) => scenario.values)).toEqual([
    { a: "one" },
    { b: "tls" },
    { c: "three" },
    { d: 5 },
  ]);
  expect(report.branches).toHaveLength(10);
  expect(unreached(report)).toEqual([]);
});
