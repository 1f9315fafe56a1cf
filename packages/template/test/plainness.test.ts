import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import {
  define,
  defineValues,
  each,
  fallback,
  fn,
  lines,
  merge,
  omitEmpty,
  or,
  release,
  str,
  tpl,
  when,
} from "../src/index.js";
import { chartFiles } from "./support/chart.js";
import { count, testCases } from "./support/plain-cases.js";

// Values as loose as imported ones: each may be null, and some may be of any type.
const values = defineValues({
  free: null,
  tags: null,
  on: z.boolean().optional(),
  limit: z.int().optional(),
  pair: z.object({ a: z.string().optional(), b: z.string().optional() }).optional(),
  first: [],
  second: [],
  extraTls: ["a"],
  labels: {},
  manifests: [],
});
const { free, on, limit, pair, first, second } = values;
const owner = define("owner", fallback(free, release.name));
const labels = define("labels", { app: "shop", tier: when(on, "web") });
const address = define("address", str`${release.name}/${limit}:${when(on, "on")}`);

/** A tree, what its template has and how often, and what it renders for some values. */
const CASES = {
  "a fallback in text": [
    str`:${fallback(free, 80)}`,
    { '| default "80"': 1, ternary: 0 },
    [
      [{}, ":80"],
      [{ free: "" }, ":80"],
      [{ free: 0 }, ":0"],
      [{ free: false }, ":false"],
      [{ free: 1e7 }, ":10000000"],
    ],
  ],
  "a fallback as a value": [
    fallback(limit, 5),
    { 'ternary 5 .Values.limit (kindIs "invalid" .Values.limit)': 1 },
    [
      [{}, 5],
      [{ limit: 0 }, 0],
    ],
  ],
  "a choice on a switch that may be null": [
    fn.upper(when(on, "a", "b")),
    { 'ternary "b" "a" (not .Values.on)': 1 },
    [
      [{}, "B"],
      [{ on: true }, "A"],
    ],
  ],
  "omitEmpty of anything": [
    [1, omitEmpty(free)],
    { "{{- if": 1 },
    [
      [{}, [1]],
      [{ free: [] }, [1]],
      [{ free: 0 }, [1, 0]],
      [{ free: false }, [1, false]],
    ],
  ],
  "a value under a test of its kind": [
    [1, when(fn.isNumber(free), free), when(fn.kindIs(free, "bool"), free)],
    { invalid: 0 },
    [
      [{}, [1]],
      [{ free: 0 }, [1, 0]],
      [{ free: false }, [1, false]],
    ],
  ],
  "a value that is known to be nil": [
    [1, when(fn.kindIs(free, "invalid"), free)],
    { invalid: 2 },
    [[{}, [1]]],
  ],
  "lists of which one has items": [
    when(or(first, second), [...first, ...second], "none"),
    { "[]": 0 },
    [
      [{}, "none"],
      [{ second: [2] }, [2]],
    ],
  ],
  "lists that may both be empty": [
    when(or(first, second, on), [...first, ...second], "none"),
    { "[]": 1 },
    [[{ on: true }, []]],
  ],
  "the parent of both sides of an or": [
    when(or(pair.a, pair.b), str`${pair.a}-${pair.b}`, "none"),
    { "(.Values.pair)": 2 },
    [
      [{}, "none"],
      [{ pair: { b: "b" } }, "-b"],
    ],
  ],
  "a named template of any type": [
    owner(),
    { '{{ include "chart.owner" . }}': 1 },
    [
      [{ free: "a: b\n" }, "a: b\n"],
      [{ free: "1" }, "1"],
      [{ free: 1 }, 1],
      [{ free: { a: [1] } }, { a: [1] }],
    ],
  ],
  "a named template of several pieces": [
    address(),
    { printf: 1, '{{- "/" }}': 0 },
    [[{ limit: 1, on: true }, expect.stringMatching(/\/1:on$/)]],
  ],
  "constant lines": [lines("a", "  {{ b }}"), { include: 0 }, [[{}, "a\n  {{ b }}\n"]]],
  "an item whose first key may be absent": [
    [{ limit, name: "a" }],
    { "- name: a": 1 },
    [
      [{}, [{ name: "a" }]],
      [{ limit: 0 }, [{ limit: 0, name: "a" }]],
    ],
  ],
  "a merge over a named template": [
    merge(labels(), values.labels),
    { "range $key, $value := include": 0, hasKey: 0, mergeOverwrite: 1 },
    [
      [{}, { app: "shop" }],
      [
        { on: true, labels: { app: "" } },
        { app: "", tier: "web" },
      ],
    ],
  ],
  "a merge with tpl": [
    merge({ a: "1", b: "2" }, tpl(values.tags)),
    { ".Values.tags": 1 },
    [
      [{}, { a: "1", b: "2" }],
      [{ tags: { b: "{{ add 1 2 }}" } }, { a: "1", b: "3" }],
    ],
  ],
  "a list whose name is no plural": [
    each(values.extraTls, (item) => item),
    { "range $item :=": 1 },
    [[{}, ["a"]]],
  ],
};

testCases(values, CASES);

describe.each(helms())("Helm $version", (helm) => {
  it("runs tpl once on a manifest of any type", () => {
    const chart = chartFiles(values, { it: each(values.manifests, (manifest) => tpl(manifest)) });
    expect(count(chart["templates/it.yaml"], "renderStrings")).toBe(1);
    const manifests = ["a: {{ add 1 2 }}", null, { b: "{{ add 1 2 }}" }];
    expect(helm.render(chart, { values: { manifests } })["templates/it.yaml"]).toEqual([
      { a: 3 },
      { b: "3" },
    ]);
  });
});
