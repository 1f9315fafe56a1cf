import { raw } from "@helmgen/core";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { fromValues, toSchema } from "../src/index.js";

const schemaOf = (text, options) => toSchema(fromValues(text), options);

/** A file, values that its schema must accept for `a`, and values that it must reject. */
const CASES = [
  ["a: true", [false], [{ b: 1 }, "yes", 1]],
  ["a: text", ["other"], [1, []]],
  ["a: 1", [0.5], ["one", {}]],
  ["a: ~", [1, "x", {}, []], []],
  ["a: {}", [{ b: [1] }], [[], "x"]],
  ["a: []", [[1, { b: 2 }]], [{}, "x"]],
  ["a: [x]", [[1, { b: 2 }]], [{}]],
  ['a: ""', [80, true], [{}]],
  ['a: "false"', [true], [1]],
  ["a: 100m", [0.5], [true]],
  ["a: {b: 1}", [{ b: null }, { other: 1 }], [{ b: [] }, 1]],
  ["a: {replicas: 1}", [{ replicas: 3 }], [{ replicas: 1.5 }, { replicas: "3" }]],
  [
    "a: {minAvailable: 1, targetPort: http}",
    [{ minAvailable: "25%", targetPort: 80 }],
    [{ minAvailable: {} }],
  ],
  ["a: {limits: {cpu: 1, example.org/gpu: 1}}", [{ limits: { cpu: "500m", "example.org/gpu": "1" } }], []],
  ["a: {extraArgs: {}}", [{ extraArgs: ["-v"] }], [{ extraArgs: 1 }]],
  ["a: {}\n  # - name: x", [[{ name: "x" }], {}], ["x"]],
  ["# Example:\n# a:\n#   b: 1\na: []", [{ b: 1 }, []], ["x"]],
  ["# Passed to tpl\na: []", ["{{ .Values.b }}"], [1]],
  ["# -- (int) A count\na:", [1], [1.5, "x"]],
  ["# -- (string/int) Either\na:", [1, "x"], [true]],
  ["# -- (tpl/array) Items\na:", [[]], [{}]],
  ["# -- (optional) Anything\na:", [1, {}], []],
  ['# -- (bool) Wrong\na: ""', [true, "x"], [1]],
  ["## @param a [array,nullable] Items\na:", [[1]], [{}]],
  ["## @param a [nullable] Anything\na:", [1, {}], []],
  ["## @param a.b [object] A map\na:\n  b:", [{ b: {} }], [{ b: 1 }]],
  ["a: 1 # @schema type:[integer, string];minimum:1; required:true", [2, "x"], [0, 1.5]],
  ["# @schema\n# enum: [x, z]\n# @schema\n# -- One\na: x", ["z"], ["w"]],
  ["# @schema\n# oneOf: [{type: boolean}, {type: array}]\n# @schema\na:", [true, []], ["x"]],
  // What a hand-written template may take, and the docs say is refused.
  ["a: {path: /}", [{ other: 1 }], ["", false]],
  ["a: {config: {}}", [{ config: { a: 1 } }], [{ config: "a: 1" }, { config: [1] }]],
  ["a: {hosts: []}", [{ hosts: ["a"] }], [{ hosts: "a" }, { hosts: { a: 1 } }]],
  ["a: {replicaCount: 1}", [{ replicaCount: 2 }], [{ replicaCount: "2" }, { replicaCount: "" }]],
  ["a: {enabled: false}", [{ enabled: true }], [{ enabled: "true" }, { enabled: "" }, { enabled: 1 }]],
  ["a: {backend: http, targetPort: http}", [{ targetPort: 8080 }], [{ backend: 8080 }]],
  ['a: {extra: ""}', [{ extra: 1 }], [{ extra: { a: 1 } }, { extra: [1] }]],
  ["a: [] # @schema item: string; maxItems: 1", [["x"]], [[1], ["x", "z"]]],
  ["a: b # @schema pattern:^[a-c]+$", ["abc"], ["d"]],
  ["a: b # @schema pattern:^(?!x)", ["x"], []],
  ["a: b # @schema pattern:^(b{1,40}){1,40}$", ["x"], []],
  ["a: b # @schema pattern:^(?<word>\\p{Letter}|\\u0031)+$", ["é1"], ["2"]],
  ["a: b # @schema pattern:(?i)^b$", ["B"], ["c"]],
  ['a: "" # @schema type: integer; enum: [1]; minLength: 1; pattern: x', [1], [2]],
  ["a: 1 # @schema $ref: other.json; type: [; minLength: -1", [2], ["x"]],
];

/** The keys under which Helm rejects `values`. */
function rejected(helm, schema, values) {
  try {
    helm.template({ "values.schema.json": JSON.stringify(schema) }, { values });
    return [];
  } catch ({ message }) {
    expect(message).toContain("values don't meet the specifications");
    return [...new Set(message.match(/\bkey\d+\b/g))].sort();
  }
}

describe.each(helms())("Helm $version", (helm) => {
  it("accepts the default, null and what users give, and rejects the rest", () => {
    const trials = CASES.flatMap(([text, good, bad]) => {
      const schema = schemaOf(`${text}\n`).properties.a;
      const accepted = [schema.default ?? {}, null, ...good].slice(schema.default === null ? 1 : 0);
      return [...accepted, ...bad].map((value, index) => ({
        text,
        schema,
        value,
        ok: index < accepted.length,
      }));
    });
    const byKey = (pick) => Object.fromEntries(trials.map((trial, index) => [`key${index}`, pick(trial)]));
    const schema = { ...schemaOf(""), properties: byKey((trial) => trial.schema) };
    const keys = rejected(
      helm,
      schema,
      byKey((trial) => trial.value),
    );
    expect(trials.filter(({ ok }, index) => ok === keys.includes(`key${index}`))).toEqual([]);
  });

  const text =
    "key1: {a: 1}\nkey2: {}\nkey3: {podLabels: {a: b}}\nkey4: # @schema additionalProperties: true\n  a: 1\n";
  const more = { b: 1 };
  const values = {
    key1: more,
    key2: more,
    key3: { podLabels: more },
    key4: more,
    key5: 1,
    global: more,
    enabled: true,
  };

  it("takes unknown keys, as a subchart must", () => {
    expect(rejected(helm, schemaOf(text), values)).toEqual([]);
  });

  it("rejects them under strict, but in open maps and from a parent chart", () => {
    expect(rejected(helm, schemaOf(text, { strict: true }), values)).toEqual(["key1", "key5"]);
  });
});

describe("a description", () => {
  it.each([
    ["# One\n# two\na: 1", "One\ntwo"],
    ["# Free\n\n## Own\n##\na: 1", "Own"],
    ["a: 1 # After", "After"],
    ["a: 1 # @schema type: integer", undefined],
    ["# Note\n# -- (int) One\n# two\n# @default -- three\na: 1", "One\ntwo"],
    ["# -- (optional) One\na: 1", "(optional) One"],
    ["# -- Gone\n# b: 1\n# -- Here\na: 1", "Here"],
    ["# a -- Old style\n\na: 1", "Old style"],
    ["## @section S\n## @param a [default: X] One\n## @param b Two\n##\na: 1", "One"],
    ["## @param a [Link](x) to it\na: 1", "[Link](x) to it"],
    ["# @schema\n# type: integer\n# @schema\n# One\na: 1", "One"],
    ["# One\na: 1 # @schema description: Two", "Two"],
    ["# other:\n#   - 1\n# One\na: 1", "One"],
  ])("of %j is %j", (text, description) => {
    expect(schemaOf(text).properties.a.description).toBe(description);
  });
});

it("is draft-07, with each key whole and each default", () => {
  expect(JSON.parse(JSON.stringify(schemaOf('"a.io/b": x\n__proto__: ~\n')))).toEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    properties: { "a.io/b": { type: ["string", "null"], default: "x" }, ["__proto__"]: { default: null } },
  });
});

it("refuses what is not a tree of data", () => {
  expect(thrown(() => toSchema("a: 1")).code).toBe("NOT_A_MAPPING");
  expect(thrown(() => toSchema(fromValues({ a: [raw("{{ 1 }}")] })))).toMatchObject({
    code: "NOT_DATA",
    path: ["a", 0],
  });
});
