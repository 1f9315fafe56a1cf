import { defineValues, each } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { data, fault } from "./support.js";

// A cluster refuses a new name or selector for what it runs. No release may change what these tests expect.

const values = defineValues({
  ...k8s.values.names(),
  image: k8s.values.image({ repository: "web" }),
  podLabels: k8s.values.podLabels(),
  commonLabels: k8s.values.podLabels(),
  workers: ["mail"],
});
const app = k8s.app(values);
const names = { name: app.name, full: app.fullname, service: app.serviceName };
const SELECTOR = { "app.kubernetes.io/name": "shop", "app.kubernetes.io/instance": "release" };

describe.each(helms())("Helm $version", (helm) => {
  it.each([
    ["release", {}, { name: "shop", full: "release-shop", service: "release-shop" }],
    ["my-shop", {}, { name: "shop", full: "my-shop", service: "my-shop" }],
    ["v1.2", { nameOverride: "x" }, { name: "x", full: "v1.2-x", service: "v1-2-x" }],
    [
      "a",
      { fullnameOverride: `${"b".repeat(62)}.c` },
      { name: "shop", full: "b".repeat(62), service: "b".repeat(62) },
    ],
    [
      "a",
      { fullnameOverride: "1".repeat(63) },
      { name: "shop", full: "1".repeat(63), service: `svc-${"1".repeat(59)}` },
    ],
  ])("names the release %s with %j", (release, given, expected) => {
    expect(data(helm, values, names, given, { release })).toEqual(expected);
  });

  it("keeps the release name 123 a string", () => {
    expect(data(helm, values, app.labels, {}, { release: "123" })).toEqual({
      "helm.sh/chart": "shop-1.0.0",
      "app.kubernetes.io/name": "shop",
      "app.kubernetes.io/instance": "123",
      "app.kubernetes.io/version": "2.0",
      "app.kubernetes.io/managed-by": "Helm",
    });
  });

  it("keeps suffixes whole on a name of 63 characters", () => {
    const tree = [
      app.suffixed("web"),
      app.suffixed("db"),
      app.suffixed("nightly", 52),
      app.component("web").fullname,
      app.component("web").serviceName,
      each(values.workers, (worker) => app.component(worker).fullname),
    ];
    const a = (count) => "a".repeat(count);
    expect(data(helm, values, tree, { fullnameOverride: `${a(58)}.${a(4)}` })).toEqual([
      `${a(58)}-web`,
      `${a(58)}.a-db`,
      `${a(44)}-nightly`,
      `${a(58)}-web`,
      `${a(58)}-web`,
      `${a(58)}-mail`,
    ]);
  });

  it("makes valid labels of any tag and version, and leaves the image whole", () => {
    const tag = `2@sha256:${"ab".repeat(32)}`;
    const tree = {
      labels: k8s.app(values, { version: values.image.tag }).labels,
      others: ["1.0.0+build", "-é.", `${"a".repeat(62)}+b`].map(k8s.labelValue),
      ...k8s.image(values.image),
    };
    expect(data(helm, values, tree, { image: { tag } }, { version: "1.0.0+build" })).toMatchObject({
      labels: {
        "app.kubernetes.io/version": `2_sha256_${"ab".repeat(27)}`,
        "helm.sh/chart": "shop-1.0.0_build",
      },
      others: ["1.0.0_build", "", "a".repeat(62)],
      image: `web:${tag}`,
    });
  });

  it("keeps the selector through a new version and user labels, and the pods match it", () => {
    const labelled = k8s.app(values, { labels: values.commonLabels });
    const web = labelled.component("web");
    const tree = [labelled, web].map((owner) => ({
      selector: owner.selectorLabels,
      pod: owner.podLabels(values.podLabels),
      own: owner.metadata({ labels: { "app.kubernetes.io/name": "z", extra: "1" } }).labels,
    }));
    const given = {
      podLabels: { "app.kubernetes.io/name": "x", "app.kubernetes.io/version": "mine", tier: "a" },
      commonLabels: { "app.kubernetes.io/instance": "y", team: "b" },
    };
    const before = data(helm, values, tree);
    const after = data(helm, values, tree, given, { version: "9.0.0", appVersion: "9" });
    for (const [index, selector] of [
      SELECTOR,
      { ...SELECTOR, "app.kubernetes.io/component": "web" },
    ].entries()) {
      expect([before[index].selector, after[index].selector]).toEqual([selector, selector]);
      expect(after[index].pod).toMatchObject({
        ...selector,
        tier: "a",
        team: "b",
        "app.kubernetes.io/version": "mine",
      });
      expect(after[index].own).toMatchObject({ ...selector, extra: "1", team: "b" });
    }
  });

  it("needs neither values nor an appVersion", () => {
    const labels = data(helm, undefined, k8s.app().labels, {}, { appVersion: undefined });
    expect(labels).toMatchObject(SELECTOR);
    expect(labels).not.toHaveProperty(["app.kubernetes.io/version"]);
  });
});

it("refuses a suffix or a label that Kubernetes would", () => {
  for (const suffix of ["Web", "a.b", "", "a".repeat(62)])
    expect(() => app.component(suffix)).toThrow(fault("INVALID_NAME"));
  expect(() => k8s.app({}, { labels: { owner: "a@b" } })).toThrow(fault("INVALID_NAME", /owner/));
});
