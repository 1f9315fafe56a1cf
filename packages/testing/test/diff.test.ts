import { helms } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { diffCharts } from "../src/index.js";
import { differencesUnder } from "../src/internal.js";
import { HELM } from "./support.js";

/** A text in which ‹a¦b› is a in the old chart, and b in the new. A file that comes out empty is left out. */
const version = (files, side) =>
  new Map(
    Object.entries({ "Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n", ...files })
      .map(([path, text]) => [path, text.replace(/‹([^¦]*)¦([^›]*)›/g, (_, ...sides) => sides[side])])
      .filter(([, text]) => text !== ""),
  );
const diff = (files, options = {}) =>
  diffCharts(version(files, 0), version(files, 1), { helm: HELM.path, ...options });
const summary = ({ differences }) =>
  differences.map(({ code, resource, field, scenario }) =>
    [code, resource, field, Object.keys(scenario.values).length > 0 && JSON.stringify(scenario.values)]
      .filter(Boolean)
      .join(" "),
  );

const head = (apiVersion, kind, name) =>
  `---\napiVersion: ${apiVersion}\nkind: ${kind}\nmetadata:\n  name: ${name}\n`;
const config = (name, data) => `${head("v1", "ConfigMap", name)}data: ${data}\n`;
const workload = (
  kind,
  name,
  { labels = "{ app: web }", metadata = "", pod = "", image = "web", spec = "" } = {},
) =>
  `${head("apps/v1", kind, name)}spec:
  selector: { matchLabels: ${labels} }
  template:
    metadata:
      labels: ${labels}
      ${metadata}
    spec:
      containers: [{ name: web, image: "${image}" }]
      ${pod}
  ${spec}
`;
const job = (name, image, more = "") =>
  `${head("batch/v1", "Job", name)}${more}spec:\n  template:\n    spec: { restartPolicy: Never, containers: [{ name: a, image: ${image} }] }\n`;
const claim = (size) => `{ accessModes: [ReadWriteOnce], resources: { requests: { storage: ${size} } } }`;
const crd = (name) =>
  `${head("apiextensions.k8s.io/v1", "CustomResourceDefinition", `${name}s.example.com`)}spec:
  group: example.com
  scope: Namespaced
  names: { kind: ${name.toUpperCase()}, plural: ${name}s }
  versions: [{ name: v1, served: true, storage: true, schema: { openAPIV3Schema: { type: object } } }]
`;

describe.each(helms())("Helm $version", ({ path: helm }) => {
  test("what an upgrade cannot do comes first", async () => {
    const report = await diff(
      {
        "crds/a.yaml": `‹${crd("a")}¦›`,
        "templates/crd.yaml": `‹${crd("b")}¦›`,
        "templates/all.yaml": [
          workload("Deployment", "selector", { labels: "{ app: ‹web¦site› }" }),
          workload("StatefulSet", "claims", {
            spec: `volumeClaimTemplates: [{ metadata: { name: data }, spec: ${claim("‹1Gi¦2Gi›")} }]\n  ‹¦podManagementPolicy: OrderedReady›`,
          }),
          workload("StatefulSet", "‹db¦database›"),
          job("once", "‹a1¦a2›"),
          job("hook", "‹b1¦b2›", "  annotations: { helm.sh/hook: pre-upgrade }\n"),
          job("run-{{ .Release.Revision }}", "‹c1¦c2›"),
          `${head("v1", "Service", "web")}spec: { ports: [{ port: 80 }]‹¦, clusterIP: None› }\n`,
          `${head("rbac.authorization.k8s.io/v1", "RoleBinding", "web")}roleRef: { kind: Role, name: ‹read¦write› }\n`,
          `${config("frozen", "{ a: ‹x¦z› }")}immutable: true\n`,
          `${head("v1", "PersistentVolumeClaim", "grows")}spec: ${claim("‹3Gi¦4Gi›")}\n`,
          `${head("v1", "PersistentVolumeClaim", "shrinks")}spec: ${claim("‹6Gi¦5Gi›")}\n`,
          `‹${head("v1", "PersistentVolumeClaim", "gone")}spec: ${claim("7Gi")}\n¦›`,
        ].join(""),
      },
      { helm },
    );
    const of = (group) =>
      summary({ differences: report.differences.filter((each) => each.group === group) }).sort();
    expect(of("upgrade")).toEqual([
      "DATA_AT_RISK CustomResourceDefinition/as.example.com",
      "DATA_AT_RISK CustomResourceDefinition/bs.example.com",
      "DATA_AT_RISK PersistentVolumeClaim/gone",
      "DATA_AT_RISK StatefulSet/db metadata.name",
      "IMMUTABLE_FIELD ConfigMap/frozen data.a",
      "IMMUTABLE_FIELD Deployment/selector spec.selector.matchLabels.app",
      "IMMUTABLE_FIELD Job/once spec.template.spec.containers[name=a].image",
      "IMMUTABLE_FIELD PersistentVolumeClaim/shrinks spec.resources.requests.storage",
      "IMMUTABLE_FIELD RoleBinding/web roleRef.name",
      "IMMUTABLE_FIELD Service/web spec.clusterIP",
      "IMMUTABLE_FIELD StatefulSet/claims spec.volumeClaimTemplates[0].spec.resources.requests.storage",
    ]);
    expect(of("other")).toEqual([
      "FIELD_CHANGED Deployment/selector spec.template.metadata.labels.app",
      "FIELD_CHANGED Job/hook spec.template.spec.containers[name=a].image",
      "FIELD_CHANGED Job/run-1 spec.template.spec.containers[name=a].image",
      "FIELD_CHANGED PersistentVolumeClaim/grows spec.resources.requests.storage",
      "FIELD_CHANGED StatefulSet/claims spec.podManagementPolicy",
    ]);
    expect(report.differences.findIndex(({ group }) => group === "other")).toBe(11);
  });

  test("values that worked are refused, rejected or no longer read", async () => {
    const report = await diff(
      {
        "values.yaml": "legacy: false\nname: web\n‹colour¦color›: red\n",
        "values.schema.json": '‹¦{ "properties": { "name": { "type": "string" } } }›',
        "templates/a.yaml": `‹¦{{ if .Values.legacy }}{{ fail "legacy is gone" }}{{ end }}›
${config("web", '{ name: "{{ .Values.name }}", hue: "{{ .Values.‹colour¦color› }}" }')}`,
      },
      { helm },
    );
    expect(summary(report).slice(0, 2)).toEqual([
      'VALUES_REFUSED {"legacy":true}',
      'VALUES_REJECTED values.name {"name":1234}',
    ]);
    expect(report.differences.map(({ group, message }) => `${group}: ${message}`)).toEqual([
      "values: the new chart refuses these values: legacy is gone",
      expect.stringMatching(/^values: the new schema rejects a number for a text: .*name/),
      "values: values.colour is no longer read",
      "other: values.color is new",
    ]);
    expect(report.differences[0].new.site.generated.line).toBe(1);
  });

  test("spelling, emptiness and chance are no difference, and a checksum of them is noted", async () => {
    const report = await diff(
      {
        "values.yaml":
          "note: '{{ randAlphaNum 20 }}'\nmap: { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8 }\n",
        "templates/NOTES.txt": "‹¦\n›Enjoy {{ randAlpha 9 }}.‹¦\n\n›",
        "templates/old.yaml": `‹${config("moved", "{ a: b }")}¦›`,
        "templates/new.yaml": `‹¦${config("moved", "{ a: b }")}›`,
        "templates/config.yaml": `‹¦# A comment\n›${config("web", `‹{ a: b, c: d }¦{ c: "d", a: 'b' }›`)}`,
        "templates/secret.yaml": `${head("v1", "Secret", "web")}stringData:
  {{- $ca := genCA "ca" 365 }}
  cert: {{ (genSignedCert "web" nil (list "web") 365 $ca).Cert | quote }}
  password: {{ 16 | randAlphaNum | quote }}
  id: {{ uuidv4 }}-{{ now | unixEpoch }}-{{ htpasswd "a" "b" | b64enc }}
  order: {{ keys .Values.map | join "" }}{{ values .Values.map | join "" }}
  note: x{{ tpl .Values.note . }}
`,
        "templates/web.yaml": workload("Deployment", "web", {
          metadata:
            'annotations: { sum: x, checksum/config: "{{ include (print $.Template.BasePath "/config.yaml") . | sha256sum }}" }',
          pod: "‹¦tolerations: []\n      affinity: null\n      nodeSelector: {}›",
        }),
        "templates/empty.yaml": `${head("v1", "ConfigMap", "empty")}‹¦  labels: {}\n  annotations:\ndata: {}›\n`,
      },
      { helm },
    );
    expect(report.differences).toEqual([]);
    expect(report.remarks).toEqual([
      {
        code: "CHECKSUM_ONLY",
        message: expect.stringMatching(/^Deployment\/web .*checksum\/config.*restart/),
      },
    ]);
  });

  test("other changes have their lines, their restarts and their smallest values", async () => {
    const report = await diff(
      {
        "values.yaml": "debug: false\n",
        "templates/NOTES.txt": "Hello.\nSee ‹here¦there›.\n",
        "templates/_helpers.tpl": '{{- define "web.tier" -}}\ntier: ‹a¦b›\n{{- end }}',
        "templates/config.yaml": `${head("v1", "ConfigMap", "web")}  labels: { {{ include "web.tier" . }} }
data:
  app.ini: |
    [main]
    key = {{ randAlphaNum ‹8¦16› }}
    [log]
    {{- if .Values.debug }}
    level = ‹debug¦trace›
    {{- end }}
`,
        "templates/web.yaml": `${workload("Deployment", "web", {
          metadata:
            'annotations: { checksum/config: "{{ include (print $.Template.BasePath "/config.yaml") . | sha256sum }}" }',
          pod: "volumes: [{ name: tmp‹¦, emptyDir: {}› }]",
        })}${head("networking.k8s.io/v1", "NetworkPolicy", "web")}  labels: { {{ include "web.tier" . }} }
spec: { ingress: [{ from: [{ namespaceSelector: {}‹¦, podSelector: {}› }] }] }
`,
      },
      { helm },
    );
    expect(summary(report).sort()).toEqual([
      'FIELD_CHANGED ConfigMap/web data["app.ini"]',
      'FIELD_CHANGED ConfigMap/web data["app.ini"] {"debug":true}',
      "FIELD_CHANGED Deployment/web spec.template.spec.volumes[name=tmp].emptyDir",
      "FIELD_CHANGED NetworkPolicy/web metadata.labels.tier",
      "FIELD_CHANGED NetworkPolicy/web spec.ingress[0].from[0].podSelector",
      "NOTES_CHANGED NOTES.txt",
    ]);
    const find = (test) => report.differences.find(test);
    expect(find(({ scenario }) => scenario.values.debug)).toMatchObject({
      old: { value: "level = debug", site: { template: "templates/config.yaml", generated: { line: 13 } } },
      new: { value: "level = trace" },
      restarts: ["Deployment/web"],
      args: ["--set", "debug=true", expect.stringMatching(/^--kube-version=/)],
    });
    expect(find(({ field }) => field?.endsWith("tier"))).toMatchObject({
      also: [{ resource: "ConfigMap/web", field: "metadata.labels.tier" }],
      new: { templates: ["templates/web.yaml", "templates/config.yaml"], namedTemplates: ["web.tier"] },
    });
    expect(find(({ code }) => code === "NOTES_CHANGED").new).toMatchObject({
      value: "See there.",
      site: { template: "templates/NOTES.txt", generated: { line: 2 } },
    });
    expect(report.remarks).toEqual([]);
  });

  test("what Go prints for a missing value is mended when it goes, and a difference when it comes", async () => {
    const data = `{ was: '{{ printf "%s" ‹.Values.host¦(.Values.host | default "")› }}', is: '{{ printf "%s:1" ‹(.Values.host | default "")¦.Values.host› }}' }`;
    const report = await diff({ "templates/a.yaml": config("web", data) }, { helm });
    expect(summary(report)).toEqual(["FIELD_CHANGED ConfigMap/web data.is"]);
    expect(report.remarks.map(({ message }) => message)).toContain(
      'with the defaults, the old chart printed "%!s(<nil>)" in ConfigMap/web data.was',
    );
  });

  test("a map that Go prints in a text is a misprint, and a Go type in a comment is none", async () => {
    const data = '\n  a: {{ ‹print¦toJson› .Values.pool | quote }}\n  b: "‹map[string]int¦a map›"';
    const report = await diff(
      { "values.yaml": "pool: { zone: a }\n", "templates/a.yaml": config("web", data) },
      { helm },
    );
    expect(summary(report)).toContain("FIELD_CHANGED ConfigMap/web data.b");
    expect(report.remarks.map(({ message }) => message)).toContain(
      'with the defaults, the old chart printed "map[zone:a]" in ConfigMap/web data.a',
    );
  });

  test("a field that Kubernetes does not know yet is compared", async () => {
    const report = await diff(
      { "templates/a.yaml": workload("Deployment", "web", { pod: "teleport: ‹a¦b›" }) },
      { helm },
    );
    expect(summary(report)).toEqual(["FIELD_CHANGED Deployment/web spec.template.spec.teleport"]);
  });

  test(".helmignore hides files from a chart that is given as files", async () => {
    const files = {
      ".helmignore": "‹¦*.bak›",
      "conf/a.bak": "a",
      "templates/a.yaml": config("web", '{ count: "{{ len (.Files.Glob "conf/*") }}" }'),
    };
    expect(summary(await diff(files, { helm }))).toEqual(["FIELD_CHANGED ConfigMap/web data.count"]);
  });

  test("a recheck looks only at the scenarios that it is given", async () => {
    const data = '{ a: "{{ if .Values.a }}‹1¦2›{{ end }}", b: "{{ if .Values.b }}‹3¦4›{{ end }}" }';
    const files = { "values.yaml": "a: false\nb: false\n", "templates/a.yaml": config("web", data) };
    const charts = { old: version(files, 0), new: version(files, 1) };
    const differences = await differencesUnder([{ values: { b: true } }], charts, { helm });
    expect(summary({ differences })).toEqual(['FIELD_CHANGED ConfigMap/web data.b {"b":true}']);
  });

  test("a null item shows a difference only if a person gave it", async () => {
    const data = '{ a: "{{ range .Values.hosts }}{{ if kindIs "invalid" . }}‹x¦y›{{ end }}{{ end }}" }';
    const files = { "values.yaml": "hosts: []\n", "templates/a.yaml": config("web", data) };
    expect(summary(await diff(files, { helm }))).toEqual([]);
    expect(summary(await diff(files, { helm, values: { own: { hosts: [null] } } }))).toEqual([
      'FIELD_CHANGED ConfigMap/web data.a {"hosts":[null]}',
    ]);
  });

  test("keys that strayed into the item before, which then had one twice, are mended", async () => {
    const rule = `{{- with .match }}
  - match: {{ . }}
‹{{- end }}¦{{- else }}
  - match: any
{{- end }}›
    {{- with .filter }}
    filter: {{ . }}
    {{- end }}
    backend: web`;
    const report = await diff(
      {
        "values.yaml": "rules: [{ match: a }]\n",
        "templates/a.yaml": `${head("example.com/v1", "Route", "web")}spec:\n  rules:\n{{- range .Values.rules }}\n${rule}\n{{- end }}\n`,
      },
      { helm, values: { own: { rules: [{ match: "a" }, { filter: "b" }] } } },
    );
    expect(summary(report).filter((line) => line.includes("filter"))).toEqual([]);
    expect(report.remarks).toContainEqual({ code: "MENDED", message: expect.stringContaining("backend") });
  });

  test("a mended field is no difference where other values made its resource a custom one", async () => {
    const resource = head("{{ .Values.apiVersion }}", "ConfigMap", "web");
    const report = await diff(
      {
        "values.yaml": "apiVersion: v1\nfixed: false\n",
        "templates/a.yaml": `${resource}{{- if .Values.fixed }}\n‹imutable¦immutable›: true\n{{- end }}\n`,
      },
      { helm, values: { own: { apiVersion: "example.com/v1", fixed: true } } },
    );
    expect(summary(report)).toEqual([]);
    expect(report.remarks).toContainEqual({ code: "MENDED", message: expect.stringContaining("imutable") });
  });

  test("a hash of a number fails, as it does in Helm", async () => {
    const data = "{ a: {{ bcrypt ‹(toString .Values.word)¦.Values.word› | quote }} }";
    const report = await diff(
      { "values.yaml": "word: 1234\n", "templates/a.yaml": config("web", data) },
      { helm },
    );
    expect(summary(report)).toContain("VALUES_REFUSED");
  });

  test("a difference is shown with a resource of the defaults, and not for a cluster older than Helm 3", async () => {
    const data = '\n  a: "{{ .Values.name }}{{ if .Values.name }}‹1¦2›{{ end }}"';
    const report = await diff(
      {
        "values.yaml": 'extra: false\nname: ""\n',
        "templates/a.yaml": `{{- if and .Values.extra .Values.name }}\n${config("extra", data)}{{- end }}`,
        "templates/b.yaml": config("web", data),
        "templates/c.yaml": config(
          "old",
          '{ b: "{{ if semverCompare "<1.8-0" .Capabilities.KubeVersion.Version }}‹x¦y›{{ end }}" }',
        ),
      },
      { helm },
    );
    expect(summary(report)).toEqual([
      expect.stringMatching(/^FIELD_CHANGED ConfigMap\/web data.a \{"name":"s\d+"\}$/),
    ]);
  });

  test("a block that only one chart takes is tried with a value for what it prints", async () => {
    const data = `
  a: b
  {{- if not .Values.‹spread¦port› }}
  node: {{ .Values.node | quote }}
  {{- end }}`;
    const report = await diff(
      { "values.yaml": "spread: true\nport: 80\n", "templates/a.yaml": config("web", data) },
      { helm },
    );
    expect(summary(report)).toEqual(['VALUE_IGNORED ConfigMap/web data.node {"node":"s1","spread":false}']);
  });

  test("a value with a long path gets a text that suits the pattern of its field", async () => {
    const spec = `spec:
  selector: {}
  endpoints:
    - port: http
      {{- if .Values.monitoring.serviceMonitor.‹interval¦scheme› }}
      interval: {{ .Values.monitoring.serviceMonitor.interval }}
      {{- end }}
`;
    const report = await diff(
      {
        "values.yaml": "monitoring: { serviceMonitor: {} }\n",
        "templates/a.yaml": head("monitoring.coreos.com/v1", "ServiceMonitor", "web") + spec,
      },
      { helm },
    );
    expect(summary(report)).toEqual([
      expect.stringMatching(/^FIELD_CHANGED ServiceMonitor\/web \S+interval .*"interval":"\d+[a-z]/),
    ]);
  });

  test("what the new chart mends is only noted", async () => {
    const report = await diff(
      {
        "values.yaml": "tls: false\n",
        "templates/a.yaml": `${head("v1", "Service", "web")}spec:
  ports: [{ port: 80, ‹protocl¦protocol›: UDP }]
{{- if .Values.tls }}
${config("tls", '{ a: "{{ ‹.Release.None.key¦1› }}" }')}{{- end }}`,
      },
      { helm },
    );
    expect(report.differences).toEqual([]);
    expect(report.remarks.map(({ code, message }) => `${code} ${message}`)).toEqual([
      expect.stringMatching(/^MENDED with the defaults, .* Service\/web spec.ports\[0\].protocl/),
      expect.stringMatching(/^MENDED with --set tls=true, .*templates\/a.yaml:14: .*nil pointer/),
    ]);
    // What only the new chart renders was not compared.
    expect(report.new.branches.map(({ status }) => status)).toEqual(["missed", "reached"]);
  });
});

test("finds a change of condition that taking every branch does not show", async () => {
  const report = await diff({
    "values.yaml": "a: false\nb: false\n",
    "templates/a.yaml": `{{ if ‹and¦or› .Values.a .Values.b }}${config("web", "{}")}{{ end }}`,
  });
  expect(summary(report)).toEqual([expect.stringMatching(/^RESOURCE_ADDED ConfigMap\/web \{"[ab]":true\}$/)]);
});

test("compares what lies behind a value that the new chart insists on", async () => {
  const report = await diff({
    "values.yaml": 'token: ""\n',
    "templates/a.yaml": config(
      "web",
      '{ token: "{{ ‹¦required "give a token" ›.Values.token }}", a: ‹b¦c› }',
    ),
  });
  expect(summary(report)).toEqual([
    "VALUES_REFUSED",
    expect.stringMatching(/^FIELD_CHANGED .* data.a \{"token"/),
  ]);
});

test("tries nulls, empty texts and numerals against a new schema", async () => {
  const properties = { port: { type: "integer" }, labels: { type: "object" } };
  const report = await diff({
    "values.yaml": "port: 80\nlabels: {}\n",
    "values.schema.json": `‹¦${JSON.stringify({ properties, required: ["labels"] })}›`,
    "templates/a.yaml": `${head("v1", "Service", "web")}  labels: {{ .Values.labels | default dict | toJson }}
spec: { ports: [{ port: {{ .Values.port }} }] }`,
  });
  expect(report.differences.map(({ scenario }) => JSON.stringify(scenario.values)).sort()).toEqual([
    '{"labels":""}',
    '{"labels":[]}',
    '{"labels":null}',
    '{"port":"80"}',
  ]);
});

test("an ignored label still counts where it stops the upgrade, unless that place is named", async () => {
  const files = { "templates/a.yaml": workload("Deployment", "web", { labels: "{ helm.sh/chart: ‹a¦b› }" }) };
  expect(summary(await diff(files, { ignore: ["helm.sh/chart"] }))).toEqual([
    'IMMUTABLE_FIELD Deployment/web spec.selector.matchLabels["helm.sh/chart"]',
  ]);
  const ignore = ['labels["helm.sh/chart"]', "Deployment/* spec.selector"];
  expect(summary(await diff(files, { ignore }))).toEqual([]);
});

test("never calls charts the same that it could not render", async () => {
  await expect(diff({ "templates/a.yaml": '{{ fail "no" }}' })).rejects.toThrow(/nothing was compared/);
  await expect(
    diff({ "Chart.yaml": "apiVersion: v2\nname: a\nversion: 1.0.0\ntype: library" }),
  ).rejects.toThrow(/library/);
});

test("makes up no odd value for a key that only the new chart knows", async () => {
  const name = '‹web¦{{ get (get .Values.web "secret" | default dict) "name" | default "web" }}›';
  const report = await diff({
    "values.yaml": "web: {}\n",
    "templates/a.yaml": `{{ if .Values.web }}${config("web", `{ name: "${name}" }`)}{{ end }}`,
  });
  expect(summary(report)).toEqual([
    expect.stringMatching(/^\w+ ConfigMap\/web data.name \{"web":\{"secret":\{"name":"\w+"\}\}\}$/),
  ]);
});

test("lists a place once, under whatever names its resource was seen", async () => {
  const report = await diff({
    "values.yaml": 'name: ""\n',
    "templates/a.yaml": workload(
      "Deployment",
      "{{ if .Values.name }}{{ .Values.name }}{{ else }}web{{ end }}",
      { image: "‹a¦b›" },
    ),
  });
  expect(report.differences).toMatchObject([
    { resource: "Deployment/web", also: [], restarts: ["Deployment/web"] },
  ]);
});
