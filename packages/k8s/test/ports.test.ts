import { defineValues } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { data, fault } from "./support.js";

const values = defineValues({
  service: k8s.values.service({ nodePort: 30080 }),
  dns: false,
  extra: k8s.values.extraPorts(),
});
const ports = k8s.ports(
  [
    {
      name: "http",
      port: values.service.port,
      containerPort: 8080,
      nodePort: values.service.nodePort,
      appProtocol: "http",
    },
    { name: "dns", port: 53, protocol: "UDP", when: values.dns },
  ],
  values.extra,
);
const both = { container: ports.container(), service: ports.service(values.service.type) };
const HTTP = { name: "http", port: 80, targetPort: "http", protocol: "TCP", appProtocol: "http" };

describe.each(helms())("Helm $version", (helm) => {
  it("gives both lists from one declaration, with no node port on ClusterIP", () => {
    expect(data(helm, values, both)).toEqual({
      container: [{ name: "http", containerPort: 8080, protocol: "TCP" }],
      service: [HTTP],
    });
  });

  it.each(["NodePort", "LoadBalancer"])("adds switched and ranged ports, and node ports on %s", (type) => {
    const extra = {
      sig: { port: 2905, containerPort: 3905, protocol: "SCTP", nodePort: 30905 },
      web: { port: 81 },
      gone: null,
    };
    const { container, service } = data(helm, values, both, { service: { type }, dns: true, extra });
    expect(container.slice(1)).toEqual([
      { name: "dns", containerPort: 53, protocol: "UDP" },
      { name: "sig", containerPort: 3905, protocol: "SCTP" },
      { name: "web", containerPort: 81, protocol: "TCP" },
    ]);
    expect(service).toEqual([
      { ...HTTP, nodePort: 30080 },
      { name: "dns", port: 53, targetPort: "dns", protocol: "UDP" },
      { name: "sig", port: 2905, targetPort: "sig", protocol: "SCTP", nodePort: 30905 },
      { name: "web", port: 81, targetPort: "web", protocol: "TCP" },
    ]);
  });

  it("gives names, numbers and subsets", () => {
    const tree = [ports.name("dns"), ports.number("http"), ports.only("http").service("ClusterIP")];
    expect(data(helm, values, tree, { dns: true, extra: { a: { port: 1 } } })).toEqual(["dns", 80, [HTTP]]);
  });

  it("stops for a port that is used but off, and for an installer's bad name", () => {
    expect(() => data(helm, values, { port: ports.name("dns") })).toThrow(/dns is in use, and switched off/);
    expect(() => data(helm, values, both, { extra: { http: { port: 1 } } })).toThrow(/called http already/);
    expect(() => data(helm, values, both, { extra: { ["a".repeat(16)]: { port: 1 } } })).toThrow(/schema/);
  });
});

describe("at build time", () => {
  it.each(["a".repeat(16), "HTTP", "80", "a--b", "-a", "a-", "a_b", "", "1-2"])(
    "refuses the name %j",
    (name) => {
      expect(() => k8s.ports([{ name, port: 80 }])).toThrow(fault("INVALID_NAME", /at most 15/));
    },
  );

  it.each(["a".repeat(15), "9p", "1-a", "a-1", "h2c-8-x"])("accepts the name %j", (name) => {
    expect(k8s.ports([{ name, port: 80 }]).name(name)).toBe(name);
  });

  it.each([
    [{ name: "http", port: 81 }, /has the name http/],
    [{ name: "web", port: 80 }, /has 80\/TCP/],
    [{ name: "web", port: 65536 }, /port must be/],
    [{ name: "web" }, /port must be/],
    [{ name: "web", port: 1, containerPort: "80" }, /containerPort must be/],
    [{ name: "web", port: 1, protocol: "tcp" }, /TCP, UDP or SCTP/],
  ])("refuses %j beside http", (second, message) => {
    expect(() => k8s.ports([{ name: "http", port: 80 }, second])).toThrow(fault("INVALID_PORT", message));
  });

  it("refuses an undeclared name from plain JavaScript", () => {
    expect(() => ports.only("htp")).toThrow(fault("UNKNOWN_PORT", /there are http, dns/));
  });
});
