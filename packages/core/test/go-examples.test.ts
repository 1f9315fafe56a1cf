import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { block, comment, list, mapping, raw, stringify } from "../src/index.js";
import { lines, render } from "./support.js";

const answer = mapping().add("Answer", 42, comment("A comment"), block("if .Values.enabled"));

const guard = list().add(raw('{{ fail "Cannot proceed" }}', block("if le (int .count) 0")));

const tcp = mapping()
  .set(block("range $key, $value := .Values.tcp"))
  .add("name", raw('"{{ $key }}-tcp"'))
  .add("containerPort", raw("$key"))
  .add("protocol", "TCP");
const ports = mapping().add("ports", list(comment("List of TCP ports")).add(tcp));

it("writes a comment and a block", () => {
  expect(stringify(answer)).toBe(
    lines("# A comment", "{{- if .Values.enabled }}", "Answer: 42", "{{- end }}"),
  );
});

it("writes a guard", () => {
  expect(stringify(guard)).toBe(
    lines("{{- if le (int .count) 0 }}", '- {{ fail "Cannot proceed" }}', "{{- end }}"),
  );
});

it("writes a loop", () => {
  expect(stringify(ports)).toBe(
    lines(
      "# List of TCP ports",
      "ports:",
      "{{- range $key, $value := .Values.tcp }}",
      '- name: "{{ $key }}-tcp"',
      "  containerPort: $key",
      "  protocol: TCP",
      "{{- end }}",
    ),
  );
});

describe.each(helms())("Helm $version", (helm) => {
  it("renders the block on and off", () => {
    expect(render(helm, answer, { enabled: true })).toEqual([{ Answer: 42 }]);
    expect(render(helm, answer, { enabled: false })).toEqual([]);
  });

  it("stops at the guard", () => {
    expect(() => render(helm, { guard })).toThrow("Cannot proceed");
  });

  it("renders the loop, and null for a bare block over nothing", () => {
    const port = (name) => ({ name, containerPort: "$key", protocol: "TCP" });
    expect(render(helm, ports, { tcp: { a: 1, b: 2 } })).toEqual([{ ports: [port("a-tcp"), port("b-tcp")] }]);
    expect(render(helm, ports)).toEqual([{ ports: null }]);
  });
});
