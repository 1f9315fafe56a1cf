import { define, release } from "@helmgen/template";
import { expect, test } from "vitest";
import { checkChart } from "../src/index.js";
import { chartOf, HELM } from "./support.js";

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
