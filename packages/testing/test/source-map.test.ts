import { defineChart } from "@helmgen/chart";
import { control } from "@helmgen/core";
import { expect, it } from "vitest";
import { SourceMap } from "../src/trace/source-map.js";

it.each(["else if .Values.b", "else if ("])(
  "gives the line of %j to the branch that follows it",
  (action) => {
    const choice = control(["if .Values.a", { first: 1 }], [action, { second: 2 }]);
    const map = new SourceMap(defineChart({ name: "a", version: "1.0.0", templates: { "a.yaml": choice } }));
    const lines = `${map.files.get("templates/a.yaml")}`.split("\n");
    const line = lines.indexOf(`{{- ${action} }}`) + 1;
    expect(map.ofLine("templates/a.yaml", line - 1).path).toEqual(["first"]);
    expect(map.ofLine("templates/a.yaml", line)).toMatchObject({ path: [], generated: { line } });
  },
);
