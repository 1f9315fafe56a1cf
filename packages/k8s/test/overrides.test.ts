import { defineValues, when } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { k8s } from "../src/index.js";
import { data } from "./support.js";

const values = defineValues({ text: z.string().optional(), list: z.array(z.string()).optional(), on: false });
const { text } = values;
const app = k8s.app({}, { version: text });
const containers = [{ name: "a", image: "a" }];
const cronJob = (restartPolicy) =>
  k8s.cronJob(app, { spec: { containers, restartPolicy } }, { schedule: "@daily" });

const tree = {
  cronJob: cronJob(text),
  conditional: cronJob(when(values.on, "given")),
  unset: cronJob(undefined),
  hookJob: k8s.hookJob(app, { spec: { containers, restartPolicy: text, serviceAccountName: text } }),
  testPod: k8s.testPod(app, 80, {
    container: { image: text, command: values.list },
    spec: { restartPolicy: text },
  }),
  statefulSet: k8s.statefulSet(app, { spec: { containers } }, { serviceName: text }),
  secret: k8s.secret(app, { a: "b" }, { name: text, type: text }).resource,
};

/** The field of each preset that `tree` overrides. */
function overriddenIn({ cronJob, conditional, unset, hookJob, testPod, statefulSet, secret }) {
  const policyOf = ({ spec }) => spec.jobTemplate.spec.template.spec.restartPolicy;
  const hook = hookJob.at(-1).spec.template.spec;
  const [{ image, command }] = testPod.spec.containers;
  return {
    policies: [policyOf(cronJob), policyOf(conditional), hook.restartPolicy, testPod.spec.restartPolicy],
    unset: policyOf(unset),
    account: hook.serviceAccountName,
    image,
    command,
    serviceName: statefulSet.spec.serviceName,
    secret: [secret.metadata.name, secret.type, secret.metadata.labels["app.kubernetes.io/version"]],
  };
}

describe.each(helms())("an optional override, on Helm $version", (helm) => {
  it("leaves the preset's default where it is absent", () => {
    expect(overriddenIn(data(helm, values, tree))).toEqual({
      policies: Array(4).fill("Never"),
      unset: "Never",
      account: "release-shop-hook",
      image: "busybox",
      command: ["wget"],
      serviceName: "release-shop-headless",
      secret: ["release-shop", "Opaque", "2.0"],
    });
  });

  it("replaces it where it is given", () => {
    expect(overriddenIn(data(helm, values, tree, { text: "given", list: ["curl"], on: true }))).toEqual({
      policies: Array(4).fill("given"),
      unset: "Never",
      account: "given",
      image: "given",
      command: ["curl"],
      serviceName: "given",
      secret: Array(3).fill("given"),
    });
  });
});
