import { formatPath } from "@helmgen/core";
import { expect, test } from "vitest";
import { Validator } from "../src/validate/validator.js";
import { binding, budget, cronJob, monitor, resource, route, secret, workload } from "./resources.js";
import { configMap, pod } from "./support.js";

const definition = (spec) =>
  resource("apiextensions.k8s.io/v1", "CustomResourceDefinition", {
    spec: {
      group: "example.com",
      scope: "Namespaced",
      names: { kind: "AllowList", plural: "allowlists" },
      versions: [
        {
          name: "v1",
          served: true,
          storage: true,
          schema: { openAPIV3Schema: { type: "object", properties: { spec } } },
        },
      ],
    },
  });

const problems = (document, options) => new Validator().validate(document, options);
const places = (document, options) =>
  problems(document, options).map(({ code, path }) => `${code} ${formatPath(path)}`);

/** The codes that a custom resource gets whose `spec` has this schema. */
function custom(schema, spec) {
  const validator = new Validator();
  validator.learn({ apiVersion: "v1", kind: "List", items: [definition(schema)] });
  return validator.validate(resource("example.com/v1", "AllowList", { spec })).map(({ code }) => code);
}

test.each([
  [
    "a CRD's own fields",
    definition({
      type: "number",
      description: "a",
      minimum: 0.5,
      default: 1,
      "x-kubernetes-validations": [{ rule: "true" }],
    }),
  ],
  ["a role's group that the server fills in", binding("RoleBinding")],
  [
    "a policy for all pods",
    resource("networking.k8s.io/v1", "NetworkPolicy", { spec: { policyTypes: ["Egress"] } }),
  ],
  ["a StatefulSet without a Service", workload("StatefulSet")],
  [
    "a status, and the time of creation",
    { ...budget({}), metadata: { name: "a", creationTimestamp: null }, status: { any: 1 } },
  ],
  ["base64 in lines", secret({ data: { a: "YWJj\r\nYQ==\n" } })],
  [
    "a field of Kubernetes 1.35",
    pod({
      restartPolicy: "Never",
      restartPolicyRules: [{ action: "Restart", exitCodes: { operator: "In", values: [3] } }],
    }),
  ],
  ["an empty list", { apiVersion: "v1", kind: "List", items: null }],
  [
    "items that take their kind from their list",
    { apiVersion: "v1", kind: "ConfigMapList", items: [{ metadata: { name: "a" } }] },
  ],
])("accepts %s", (_, document) => {
  expect(problems(document)).toEqual([]);
});

test.each([
  [
    { apiVersion: "v1", kind: "List", items: [configMap({}), configMap({ a: 1 })] },
    "INVALID_FIELD items[1].data.a",
  ],
  [{ apiVersion: "v1", kind: "List", items: [{ kind: "Pod" }] }, "MISSING_FIELD items[0]"],
  [
    definition({ type: "object", descripton: "a" }),
    "UNKNOWN_FIELD spec.versions[0].schema.openAPIV3Schema.properties.spec.descripton",
  ],
  [resource("example.com/v1", "Thing", {}, { label: {} }), "UNKNOWN_FIELD metadata.label"],
  [secret({ data: { a: "YQ" } }), "INVALID_FIELD data.a"],
  [workload("Deployment", { replicas: 2 ** 31 }), "INVALID_FIELD spec.replicas"],
  [
    pod({ resources: { limits: { memory: "1K" } } }),
    "INVALID_FIELD spec.containers[0].resources.limits.memory",
  ],
  [pod({ constructor: 1 }), "UNKNOWN_FIELD spec.containers[0].constructor"],
  [route({ backendRefs: [{ name: "a", port: 70000 }] }), "INVALID_FIELD spec.rules[0].backendRefs[0].port"],
  [route({ match: [] }), "UNKNOWN_FIELD spec.rules[0].match"],
  [monitor([{ interval: "30" }]), "INVALID_FIELD spec.endpoints[0].interval"],
  [monitor([{ scheme: "" }]), "INVALID_FIELD spec.endpoints[0].scheme"],
  [monitor(null), "MISSING_FIELD spec"],
])("refuses case %#", (document, expected) => {
  expect(places(document)).toEqual([expected]);
});

test.each([
  [{ format: "duration" }, ["30s", "1.5h", "3 days", "1w2d"], ["PT", "soon"]],
  [{ format: "uri" }, ["/health", "https://example.com"], ["health"]],
  [{ format: "cidr" }, ["10.0.0.0/8"], ["10.0.0.0/33"]],
  [{ format: "regex" }, ["(?i)a"], []],
  [{ pattern: "^(?i)a$" }, ["A"], []],
  [{ oneOf: [{ format: "cidr" }, { format: "mac" }] }, ["10.0.0.0/8"], []],
  [{ maxLength: 1 }, ["a"], ["ab"]],
])("reads a CRD's string with %j as Kubernetes does", (keywords, good, bad) => {
  const codes = [...good, ...bad].map((text) => custom({ type: "string", ...keywords }, text));
  expect(codes).toEqual([...good.map(() => []), ...bad.map(() => ["INVALID_FIELD"])]);
});

test("a custom resource gets its defaults, and loses its nulls", () => {
  const properties = {
    a: { type: "string", default: "a" },
    b: { type: "object", additionalProperties: { type: "string" } },
  };
  expect(custom({ type: "object", required: ["a"], properties }, { b: { c: null } })).toEqual([]);
  expect(custom({ type: "object", required: ["b"], properties }, { b: null })).toEqual(["MISSING_FIELD"]);
});

test("empty parts of a CRD's schema are passed over", () => {
  const schema = { type: "object", properties: null, required: null, anyOf: null, oneOf: [null] };
  expect(custom(schema, {})).toEqual([]);
  expect(custom(schema, { a: 1 })).toEqual(["UNKNOWN_FIELD"]);
});

test("an API version that is removed gets no more fields", () => {
  const scaler = {
    apiVersion: "autoscaling/v2beta1",
    kind: "HorizontalPodAutoscaler",
    metadata: { name: "a" },
    spec: { scaleTargetRef: { kind: "Deployment", name: "a" }, maxReplicas: 2, behavior: {} },
  };
  expect(problems(scaler).map(({ message }) => message)).toContain('there is no field "behavior" here');
});

test("an unknown field that is no slip may be newer than the schemas", () => {
  const messages = [
    pod({ teleport: true }),
    pod({ imag: "a" }),
    pod({ restartPolicyMode: "a" }),
    monitor([{ teleport: true }]),
  ].map((each) => problems(each)[0].message);
  expect(messages).toEqual([
    'there is no field "teleport" here, unless it is newer than Kubernetes 1.36',
    'there is no field "imag" here; did you mean "image"?',
    expect.stringMatching(/newer than Kubernetes 1.36; did you mean "restartPolicy/),
    expect.stringContaining("Prometheus Operator (if so, supply its CRD)"),
  ]);
});

test("what is gone depends on the cluster's version, unless the chart asks the cluster", () => {
  const old = { ...budget({}), apiVersion: "policy/v1beta1" };
  expect(places(old, { kubeVersion: "v1.24.9" })).toEqual([]);
  expect(problems(old, { kubeVersion: "1.25" })).toMatchObject([
    { message: expect.stringMatching(/1\.25 removed .* use policy\/v1$/) },
  ]);
  expect(places(old, { askedApis: ["policy/v1/PodDisruptionBudget"] })).toEqual([]);
  expect(places(old, { askedApis: ["policy/v1/Eviction"] })).toEqual(["REMOVED_API apiVersion"]);
  const apiService = resource("apiregistration.k8s.io/v1beta1", "APIService");
  expect(places(apiService, { askedApis: ["apiregistration.k8s.io/v1"] })).toEqual([]);
  expect(places(apiService, { askedApis: ["policy/v1"] })).toEqual(["REMOVED_API apiVersion"]);
  expect(places(cronJob("CRON_TZ=UTC 0 3 * * *"), { kubeVersion: "1.28.0" })).toEqual([]);
});

test("lists the types without a schema, and not those that cannot exist", () => {
  const items = [resource("example.com/v1", "Thing"), resource("apps/v1", "Deploymnet"), monitor([])];
  expect(new Validator().unchecked({ apiVersion: "v1", kind: "List", items })).toEqual([
    "Thing (example.com/v1)",
  ]);
});
