import { defineValues } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { data, fault } from "./support.js";

const digest = `sha256:${"ab".repeat(32)}`;
const IMAGES = [
  [{}, "web:2.0"],
  [{ tag: 10000000 }, "web:10000000"],
  [{ registry: "r.test:5000", tag: "1" }, "r.test:5000/web:1"],
  [{ tag: 1.27 }, "web:1.27"],
  [{ digest }, `web@${digest}`],
  [{ tag: "1", digest }, `web:1@${digest}`],
];

const values = defineValues({
  ...Object.fromEntries(
    IMAGES.map(([image], index) => [`image${index}`, k8s.values.image({ repository: "web", ...image })]),
  ),
  plainImage: { repository: "plain" },
  debug: false,
  volumes: k8s.values.volumes(),
  volumeMounts: k8s.values.volumeMounts(),
  pod: k8s.values.podSecurityContext(k8s.restricted().pod),
  container: k8s.values.securityContext(k8s.restricted().container),
  ...k8s.values.scheduling(),
});

describe.each(helms())("Helm $version", (helm) => {
  it("builds an image's reference alike from values and from constants", () => {
    const tree = IMAGES.map(([image], index) => [
      k8s.image(values[`image${index}`]).image,
      k8s.image({ repository: "web", ...image }).image,
    ]);
    expect(data(helm, values, [...tree, k8s.image(values.plainImage)])).toEqual([
      ...IMAGES.map(([, expected]) => [expected, expected]),
      { image: "plain:2.0" },
    ]);
  });

  it("refuses a tag that YAML has read as a fraction", () => {
    expect(() => data(helm, values, k8s.image(values.image0), "image0: { tag: 1.10 }")).toThrow(/tag/);
  });

  it("pairs each volume with its mount", () => {
    const tree = k8s.volumes(
      { tmp: { mountPath: "/tmp", readOnly: false, emptyDir: {}, when: values.debug } },
      values,
    );
    const extra = { volumes: [{ name: "a", emptyDir: {} }], volumeMounts: [{ name: "a", mountPath: "/a" }] };
    expect(data(helm, values, tree)).toEqual({});
    expect(data(helm, values, tree, { debug: true, ...extra })).toEqual({
      volumes: [{ name: "tmp", emptyDir: {} }, ...extra.volumes],
      volumeMounts: [{ name: "tmp", mountPath: "/tmp", readOnly: false }, ...extra.volumeMounts],
    });
  });

  it("has what the restricted standard asks for, and only the scheduling that is set", () => {
    const scheduling = {
      priorityClassName: "high",
      topologySpreadConstraints: [{ maxSkew: 1, topologyKey: "zone", whenUnsatisfiable: "DoNotSchedule" }],
    };
    const tree = { pod: values.pod, container: values.container, ...k8s.scheduling(values) };
    expect(data(helm, values, tree, scheduling)).toEqual({
      pod: { runAsNonRoot: true, seccompProfile: { type: "RuntimeDefault" } },
      container: { allowPrivilegeEscalation: false, capabilities: { drop: ["ALL"] } },
      ...scheduling,
    });
  });
});

it("refuses an image without a repository, and a bad name for a volume", () => {
  expect(() => k8s.values.image()).toThrow(fault("INVALID_PRESET", /repository/));
  expect(() => k8s.volumes({ my_data: { mountPath: "/a" } })).toThrow(fault("INVALID_NAME"));
});
