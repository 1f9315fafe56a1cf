import { describe, expect, it } from "vitest";
import { z } from "zod";
import {
  defineValues,
  each,
  fallback,
  fn,
  isSet,
  merge,
  ne,
  omitEmpty,
  release,
  when,
  withValue,
} from "../src/index.js";
import { source } from "./support/chart.js";

// What these render is tested with Helm elsewhere. This is about how they read.
const values = defineValues({
  image: { repository: "nginx" },
  db: z.object({ host: z.string(), port: z.int().optional() }).optional(),
  tolerations: [],
  addresses: ["a"],
  labels: {},
});

describe("a template reads as a person's", () => {
  it("has no guard where nil cannot arrive", () => {
    expect(source(values, { a: values.image.repository })).toBe(
      "a: {{ .Values.image.repository | quote }}\n",
    );
    expect(source(values, { a: when(isSet(values.db.port), [values.db.port, values.db.host]), b: 1 })).toBe(
      `{{- if not (kindIs "invalid" (.Values.db).port) }}
a:
  - {{ .Values.db.port | int64 }}
  - {{ .Values.db.host | quote }}
{{- end }}
b: 1
`,
    );
  });

  it("uses with, and $ only where the dot has moved", () => {
    const tree = {
      a: omitEmpty(values.tolerations),
      b: withValue(values.db, (db) => [db.host, release.name]),
      c: release.name,
    };
    expect(source(values, tree)).toBe(`{{- with .Values.tolerations }}
a:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- with .Values.db }}
b:
  - {{ .host | quote }}
  - {{ $.Release.Name | quote }}
{{- end }}
c: {{ .Release.Name | quote }}
`);
  });

  it("names a loop's variable after its list", () => {
    expect(source(values, { a: each(values.addresses, (item) => item) })).toContain(
      "range $address := .Values.addresses",
    );
  });

  it("merges fixed keys with omit, and no loop", () => {
    expect(source(values, merge(values.labels, { app: "web" }))).toContain(
      'with omit (.Values.labels | default dict) "app"',
    );
  });

  it("decides a fallback for a constant at once", () => {
    expect(source(values, { a: fallback(80, values.db.port), b: fallback("", "x") })).toBe("a: 80\nb: x\n");
  });

  it("needs no guard under a comparison with null", () => {
    expect(source(values, { a: when(ne(values.tolerations, null), values.tolerations) })).not.toContain(
      "default",
    );
  });

  it("gives a missing object {} with default, and a present one nothing", () => {
    const yaml = fn.toYaml(fallback(values.db, {}));
    expect(source(values, { a: yaml })).toContain(".Values.db | default dict | toYaml");
    expect(source(values, { a: when(values.db, yaml) })).toContain(".Values.db | toYaml");
  });
});
