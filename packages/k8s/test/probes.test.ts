import { defineValues } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { data, fault } from "./support.js";

const HANDLERS = {
  httpGet: { path: "/", port: "http" },
  tcpSocket: { port: "http" },
  grpc: { port: 9000 },
  exec: { command: ["true"] },
};
const mapHandlers = (map) => Object.fromEntries(Object.keys(HANDLERS).map((name) => [name, map(name)]));
const only = (name) => ({ [name]: HANDLERS[name] });

const ports = k8s.ports([{ name: "http", port: 80 }]);
const values = defineValues({
  ...mapHandlers((name) => k8s.values.livenessProbe(only(name))),
  startup: k8s.values.startupProbe(),
  plain: { tcpSocket: { port: 80 } },
  on: true,
});
const probes = mapHandlers((name) => k8s.probe(values[name], ports));

describe.each(helms())("Helm $version", (helm) => {
  it("renders each default handler", () => {
    expect(data(helm, values, probes)).toEqual(mapHandlers(only));
  });

  it.each(Object.keys(HANDLERS))("has the installer's %s alone, whatever the default", (chosen) => {
    const given = mapHandlers(() => ({ ...only(chosen), initialDelaySeconds: 0 }));
    expect(data(helm, values, probes, given)).toEqual(given);
  });

  it("is gone when it is switched off, removed, or has no handler", () => {
    const given = {
      httpGet: { enabled: false },
      tcpSocket: null,
      grpc: { grpc: null, periodSeconds: 5 },
      exec: { enabled: true },
    };
    expect(data(helm, values, { ...probes, startup: k8s.probe(values.startup) }, given)).toEqual({
      exec: only("exec"),
    });
  });

  it("refuses two handlers from the installer, and a second success before a restart", () => {
    expect(() => data(helm, values, probes, { httpGet: { ...only("exec"), ...only("grpc") } })).toThrow(
      /only one of/,
    );
    expect(() => data(helm, values, probes, { exec: { successThreshold: 2 } })).toThrow(/successThreshold/);
  });

  it("takes constants, and values that the chart declares itself", () => {
    const tree = {
      constant: k8s.probe({ ...only("httpGet"), periodSeconds: 5 }, ports),
      off: k8s.probe({ ...only("exec"), enabled: values.on }),
      plain: k8s.probe(values.plain),
    };
    expect(data(helm, values, tree, { on: false })).toEqual({
      constant: { ...only("httpGet"), periodSeconds: 5 },
      plain: { tcpSocket: { port: 80 } },
    });
  });
});

it("refuses at build time any number of handlers but one, and an undeclared port", () => {
  expect(() => k8s.probe({})).toThrow(fault("INVALID_PROBE", /has none/));
  expect(() => k8s.probe({ ...only("exec"), ...only("grpc") })).toThrow(
    fault("INVALID_PROBE", /exec and grpc/),
  );
  expect(() => k8s.probe({ tcpSocket: { port: "htp" } }, ports)).toThrow(fault("UNKNOWN_PORT"));
  expect(() => k8s.probe(values.httpGet, k8s.ports([{ name: "web", port: 80 }]))).toThrow(
    fault("UNKNOWN_PORT"),
  );
});
