import { formatPath } from "@helmgen/core";
import { expect, test } from "vitest";
import { Validator } from "../src/validate/validator.js";
import { cronJob } from "./resources.js";
import { configMap, pod } from "./support.js";

const CRD = {
  kind: "CustomResourceDefinition",
  spec: {
    group: "example.com",
    names: { kind: "Widget" },
    versions: [
      {
        name: "v1",
        schema: {
          openAPIV3Schema: {
            type: "object",
            properties: {
              spec: {
                type: "object",
                required: ["size"],
                properties: {
                  size: { "x-kubernetes-int-or-string": true },
                  tags: { type: "array", items: { type: "string", enum: ["a"] } },
                  free: { type: "object", "x-kubernetes-preserve-unknown-fields": true },
                },
              },
            },
          },
        },
      },
    ],
  },
};

const validator = new Validator();
validator.learn(CRD);

const widget = (spec) => ({ apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "a" }, spec });
const named = (apiVersion, kind, name) => ({ apiVersion, kind, metadata: { name } });
const IN = "spec.containers[0]";

test.each([
  ["null and empty fields", pod({ imagePullPolicy: "", ports: [{ containerPort: 1, protocol: null }] })],
  ["quantities", pod({ resources: { limits: { cpu: 1, memory: "1Gi", "example.com/gpu": "500m" } } })],
  ["labels at their limit", configMap({}, { labels: { "a.b/c_D": "x".repeat(63), empty: "" } })],
  ["a role's name", named("rbac.authorization.k8s.io/v1", "Role", "system:Web")],
  ["a generated name", configMap({}, { name: undefined, generateName: "web-" })],
  ["a custom resource", widget({ size: "25%", tags: ["a"], free: { any: { thing: 1 } } })],
  [
    "a kind without a schema",
    { ...named("other.io/v1", "Thing", "a"), spec: { containers: [{ name: "A B" }] } },
  ],
])("accepts %s", (_, resource) => {
  expect(validator.validate(resource)).toEqual([]);
});

test.each([
  [pod({ imagePullPolcy: "Always" }), `UNKNOWN_FIELD ${IN}.imagePullPolcy`, 'did you mean "imagePullPolicy"'],
  [pod({ ports: [{}] }), `MISSING_FIELD ${IN}.ports[0]`, '"containerPort"'],
  [pod({ ports: [{ containerPort: "80" }] }), `INVALID_FIELD ${IN}.ports[0].containerPort`, "integer"],
  [pod({ ports: [{ containerPort: 70000 }] }), `INVALID_PORT ${IN}.ports[0].containerPort`, "65535"],
  [
    pod({ ports: [{ containerPort: 1, name: "123" }] }),
    `INVALID_PORT ${IN}.ports[0].name`,
    "at least one letter",
  ],
  [pod({ resources: { limits: { cpu: "1 core" } } }), `INVALID_FIELD ${IN}.resources.limits.cpu`, "quantity"],
  [pod({ startupProbe: { periodSeconds: 1 } }), `PROBE_HANDLERS ${IN}.startupProbe`, "none"],
  [pod({}, { volumes: [{ name: "a" }, { name: "a" }] }), "REPEATED_NAME spec.volumes[1].name", '"a"'],
  [configMap({ "a b": "" }), 'INVALID_NAME data["a b"]', "key"],
  [configMap({}, { labels: { "A.b/c": "" } }), 'INVALID_LABEL metadata.labels["A.b/c"]', "prefix"],
  [configMap({}, { name: undefined }), "MISSING_FIELD metadata", '"name"'],
  [
    { ...named("v1", "Service", "1st"), spec: { clusterIP: "None" } },
    "INVALID_NAME metadata.name",
    "start with a letter",
  ],
  [{ ...cronJob("@daily"), metadata: { name: "a".repeat(53) } }, "INVALID_NAME metadata.name", "at most 52"],
  [{ kind: "Pod" }, "MISSING_FIELD ", '"apiVersion"'],
  [widget({}), "MISSING_FIELD spec", '"size"'],
  [widget({ size: true }), "INVALID_FIELD spec.size", "boolean"],
  [widget({ size: 1, tags: ["b"] }), "INVALID_FIELD spec.tags[0]", '"b"'],
  [widget({ size: 1, tag: [] }), "UNKNOWN_FIELD spec.tag", 'did you mean "tags"'],
])("refuses case %#", (resource, expected, message) => {
  const problems = validator.validate(resource);
  expect(problems.map(({ code, path }) => `${code} ${formatPath(path)}`)).toEqual([expected]);
  expect(problems[0].message).toContain(message);
});
