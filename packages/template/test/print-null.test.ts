import { mapping, stringify } from "@helmgen/core";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { define, defineValues, each, fallback, merge, omitEmpty, str, when } from "../src/index.js";
import { testCases } from "./support/plain-cases.js";

describe("declared values", () => {
  const values = defineValues(
    {
      name: z.string().optional(),
      size: z.int().optional(),
      on: z.boolean().optional(),
      tls: z.object({ secret: z.string().optional() }).optional(),
      hosts: z.array(z.object({ host: z.string().optional() })).optional(),
    },
    { printNull: true },
  );
  const { name, size, on, tls, hosts } = values;
  const FULL = { name: "1", size: 10_000_000, on: true, tls: { secret: "s" }, hosts: [{ host: "h" }, {}] };
  const ZERO = { name: "", size: 0, on: false };
  const results = (none, zero, full) => [
    [{}, none],
    [ZERO, zero],
    [FULL, full],
  ];

  it("prints in one line without a chart too, except as an item", () => {
    expect(stringify({ name })).toBe("name: {{ .Values.name | quote }}\n");
    expect(stringify([1, name])).toContain("{{- if");
  });

  testCases(values, {
    scalars: [
      { name, size, on },
      { "{{-": 0 },
      results({ name: null, size: null, on: null }, ZERO, { name: "1", size: 10_000_000, on: true }),
    ],
    "an object and its field": [
      { tls, secret: tls.secret },
      { "{{- if": 0, "{{- with": 0 },
      results(
        { tls: null, secret: null },
        { tls: null, secret: null },
        { tls: { secret: "s" }, secret: "s" },
      ),
    ],
    "a field of an item": [
      each(hosts, ({ host }) => ({ host })),
      { "- host: {{ $host.host | quote }}": 1, "{{- if": 0 },
      results([], [], [{ host: "h" }, { host: null }]),
    ],
    "a value under a condition": [
      when(on, size),
      { "{{- if": 1, kindIs: 0 },
      results(undefined, undefined, 10_000_000),
    ],
    "an item, which keeps its guard": [[1, name], { "{{- if": 1 }, results([1], [1, ""], [1, "1"])],
    "a merge, in which a null hides nothing": [
      merge({ name: "own" }, { name }),
      { "{{- end": 2 },
      results({ name: "own" }, { name: "" }, { name: "1" }),
    ],
    "omitEmpty of a value": [
      { a: 1, name: omitEmpty(name), size: omitEmpty(size) },
      { "{{- end": 2 },
      results({ a: 1 }, { a: 1, size: 0 }, { a: 1, name: "1", size: 10_000_000 }),
    ],
    "omitEmpty of a mapping": [
      omitEmpty({ name, size }),
      { "name: {{": 1 },
      results(undefined, { name: "", size: 0 }, { name: "1", size: 10_000_000 }),
    ],
    "omitEmpty of a mapping that is partly there": [
      omitEmpty({ name, secret: tls.secret }),
      { "name: {{": 1 },
      results(undefined, { name: "", secret: null }, { name: "1", secret: "s" }),
    ],
    "a fallback and a text": [
      [fallback(name, "x"), str`${name}:${size}`],
      { "{{- with": 0 },
      results(["x", ":"], ["x", ":0"], ["1", "1:10000000"]),
    ],
    "a named template, which keeps its guards": [
      define("named", { a: 1, name })(),
      { "{{- if": 1 },
      results({ a: 1 }, { a: 1, name: "" }, { a: 1, name: "1" }),
    ],
  });
});

describe("values from a tree, as an imported module has them", () => {
  const values = defineValues(mapping({ name: "web", replicas: 1, free: null }), { printNull: true });
  const { name, replicas, free } = values;

  testCases(values, {
    "each value in one line": [
      { name, replicas, free },
      { "{{-": 0 },
      [
        [{}, { name: "web", replicas: 1, free: null }],
        [
          { name: null, replicas: null, free: { a: [1] } },
          { name: null, replicas: null, free: { a: [1] } },
        ],
      ],
    ],
  });
});
