import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { imported } from "./project.js";

const CHART = {
  "values.yaml": `# Number of pods.
replicas: 1
image:
  repository: nginx
  tag: ""
token: secret
probe:
  path: /
metrics:
  enabled: false
  service:
    port: 9090
`,
  "ci/named-values.yaml": "metrics: { service: { port: http } }\n",
  "templates/pod.yaml": `apiVersion: example.org/v1
kind: Thing
metadata:
  name: {{ .Values.nameOverride | default "web" | quote }}
spec:
  replicas: {{ .Values.replicas }}
  image: "{{ .Values.image.repository }}:{{ .Values.image.tag }}"
  token: {{ .Values.token | b64enc | quote }}
  region: {{ (.Values.global).region | default "eu" | quote }}
  {{- with .Values.probe }}
  probe:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  {{- if .Values.metrics.enabled }}
  port: {{ .Values.metrics.service.port }}
  {{- end }}
`,
};

/** What installers give, and the hand-written chart takes. */
const LOOSE = { replicas: "2", image: { tag: 7 }, probe: "", metrics: { service: null }, nameOverride: "x" };

const schemaOf = (built) => JSON.parse(built.get("values.schema.json"));

describe.each(helms())("Helm $version", (helm) => {
  it("takes the values that the old chart took", async () => {
    const { original, built } = await imported(CHART);
    expect(helm.render(built, { values: LOOSE })).toEqual(helm.render(original, { values: LOOSE }));
  });

  it("refuses them when strict, but not those of ci/", async () => {
    const { built } = await imported(CHART, { strict: true });
    expect(() => helm.template(built, { values: LOOSE })).toThrow(/schema/);
    const values = { metrics: { enabled: true, service: { port: "http" } } };
    expect(helm.render(built, { values })["templates/pod.yaml"][0].spec.port).toBe("http");
  });
});

it("requires only what the old chart could not do without", async () => {
  const { built, report } = await imported(CHART);
  const { required, properties } = schemaOf(built);
  expect(required).toEqual(expect.arrayContaining(["image", "metrics"]));
  expect(required).not.toEqual(expect.arrayContaining(["probe"]));
  expect(properties.metrics.required).toBeUndefined();
  expect(properties.replicas).toEqual({ description: "Number of pods.", default: 1 });
  expect(built.get("values.yaml")).toBe(CHART["values.yaml"]);
  expect(report.refused).toEqual([]);
});

it("keeps the chart's own schema, without its references and defaults", async () => {
  const schema = {
    required: ["level"],
    additionalProperties: false,
    properties: {
      level: { $ref: "#/definitions/level" },
      ports: { type: "array", items: { properties: { protocol: { type: "string", default: "TCP" } } } },
      remote: { $ref: "other.json" },
    },
    definitions: { level: { enum: ["info", "debug"] } },
  };
  const { built, report } = await imported({
    "values.yaml": "level: info\nports: []\n",
    "values.schema.json": JSON.stringify(schema),
  });
  expect(schemaOf(built)).toMatchObject({
    required: ["level"],
    additionalProperties: false,
    properties: { level: { enum: ["info", "debug"] }, ports: { type: ["array", "null"] }, remote: {} },
  });
  expect(built.get("values.schema.json")).not.toContain("TCP");
  expect(report.warnings).toEqual([expect.stringContaining("refers to other.json")]);
});
