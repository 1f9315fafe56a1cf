import { describe, expect, it } from "vitest";
import {
  attributes,
  blank,
  block,
  comment,
  control,
  definition,
  documents,
  Encoder,
  formatPath,
  HelmgenError,
  list,
  mapping,
  node,
  raw,
  splice,
  spread,
  statement,
  stringify,
  templateNote,
  toNode,
  walk,
} from "../src/index.js";
import { failure } from "./support.js";

const plain = (tree) => stringify(tree, { template: false });
const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, node(1));

it.each([
  ["a function", "INVALID_VALUE", ["a", 1], () => node({ a: [0, () => 1] })],
  ["a symbol", "INVALID_VALUE", ["a"], () => mapping().add("a", Symbol())],
  ["an undefined item", "INVALID_VALUE", [1], () => list(0, undefined)],
  ["a Set", "INVALID_VALUE", ["a"], () => node({ a: new Set() })],
  ["a promise", "INVALID_VALUE", ["a"], () => node({ a: Promise.resolve() })],
  ["a modifier as a value", "INVALID_VALUE", ["a"], () => mapping().add("a", comment("c"))],
  ["a value as a modifier", "INVALID_VALUE", [], () => node(1, "c")],
  ["a comment that is no string", "INVALID_VALUE", [], () => comment(1)],
  ["a mapping from a list", "INVALID_VALUE", [], () => mapping([1])],
  ["a control with no branch", "INVALID_VALUE", [], () => control()],
  ["NaN", "INVALID_NUMBER", ["a", "b"], () => node({ a: { b: Number.NaN } })],
  ["Infinity", "INVALID_NUMBER", [], () => node(1).setValue(-Infinity)],
  ["a lone surrogate", "INVALID_STRING", [0], () => node(["\ud800"])],
  ["a lone surrogate in source", "INVALID_STRING", [], () => raw("\ud800")],
  ["a lone surrogate in a key", "INVALID_KEY", ["a"], () => node({ a: { "\udc00": 1 } })],
  ["a number as a key", "INVALID_KEY", ["a"], () => node({ a: new Map([[1, 1]]) })],
  ["a key of several lines of source", "INVALID_KEY", [], () => mapping().add(raw("a\nb"), 1)],
  ["replacing nothing", "UNKNOWN_KEY", ["a"], () => mapping().replace("a", 1)],
  ["values() of a mapping", "WRONG_KIND", [], () => mapping().values()],
  ["setValue() on a list", "WRONG_KIND", [], () => list().setValue(1)],
  ["a list for a scalar", "WRONG_KIND", [], () => node(1).setValue([])],
  ["a block in braces", "INVALID_ACTION", [], () => block("{{ if .a }}")],
  ["a block that opens nothing", "INVALID_ACTION", [], () => block(".Values.a")],
  ["an empty pipeline", "INVALID_ACTION", [], () => splice(" ")],
  ["else first", "INVALID_ACTION", [], () => control(["else", 1])],
  ["else in the middle", "INVALID_ACTION", [], () => control(["if .a", 1], ["else", 2], ["else", 3])],
  ["else if after with", "INVALID_ACTION", [], () => control(["with .a", 1], ["else if .b", 2])],
  ["else with after if", "INVALID_ACTION", [], () => control(["if .a", 1], ["else with .b", 2])],
  ["else if after range", "INVALID_ACTION", [], () => control(["range .a", 1], ["else if .b", 2])],
  ["a spread as a value", "MISPLACED_NODE", ["a"], () => stringify({ a: spread([1]) })],
  ["a spread mapping", "MISPLACED_NODE", [0], () => stringify([spread({ a: 1 })])],
  ["a list among entries", "MISPLACED_NODE", ["a"], () => stringify({ a: mapping().append([1]) })],
  ["a blank line as a value", "MISPLACED_NODE", ["a"], () => stringify({ a: blank() })],
  ["documents in a list", "MISPLACED_NODE", [0], () => stringify([documents()])],
  ["a definition as a value", "MISPLACED_NODE", ["a"], () => stringify({ a: definition("a", 1) })],
  [
    "a definition in a block",
    "MISPLACED_NODE",
    [0],
    () => stringify(documents(block("if .a"), definition("a", 1))),
  ],
  [
    "a block in plain YAML",
    "TEMPLATE_IN_PLAIN_YAML",
    ["a", 0],
    () => plain({ a: [node(1, block("if .a"))] }),
  ],
  ["a splice in plain YAML", "TEMPLATE_IN_PLAIN_YAML", ["a"], () => plain({ a: splice("toYaml .") })],
  ["a statement in plain YAML", "TEMPLATE_IN_PLAIN_YAML", [0], () => plain([statement("$a := 1")])],
  ["a template note in plain YAML", "TEMPLATE_IN_PLAIN_YAML", [0], () => plain([templateNote("a")])],
  ["a definition in plain YAML", "TEMPLATE_IN_PLAIN_YAML", [], () => plain(definition("a", 1))],
  [
    "documents with no separator",
    "INVALID_OPTION",
    [1],
    () => stringify(documents(1, 2), { separator: false }),
  ],
  ["a writer that cannot write", "INVALID_OPTION", [], () => new Encoder({})],
])("refuses %s with %s", (_, code, path, action) => {
  expect(failure(action)).toMatchObject({ code, path });
});

it.each([
  [null],
  [{ indnet: 2 }],
  [{ indent: 2.5 }],
  [{ indent: 1e9 }],
  [{ wrap: 0 }],
  [{ template: "no" }],
  [{ plugins: {} }],
])("refuses the options %j", (options) => {
  expect(failure(() => stringify(1, options)).code).toBe("INVALID_OPTION");
});

describe("a cycle", () => {
  it("is found in data", () => {
    const data = { a: { b: [] } };
    data.a.b.push(data.a);
    expect(failure(() => node(data))).toMatchObject({ code: "CYCLE", path: ["a", "b", 0] });
  });

  it.each([stringify, (tree) => tree.clone(), (tree) => walk(tree, () => {})])(
    "is found in nodes %#",
    (use) => {
      const [direct, guarded] = [list(), mapping()];
      direct.add({ a: direct });
      guarded.append(control(["if .a", { b: guarded }]));
      expect(failure(() => use(direct))).toMatchObject({ code: "CYCLE", path: [0, "a"] });
      expect(failure(() => use(guarded))).toMatchObject({ code: "CYCLE", path: ["b"] });
    },
  );

  it("is found through toJSON", () => {
    const value = { toJSON: () => ({ a: value }) };
    expect(failure(() => node(value))).toMatchObject({ code: "CYCLE", path: ["a"] });
  });

  it("is found through toNode", () => {
    const source = { [toNode]: () => ({ a: source }) };
    expect(failure(() => stringify(source))).toMatchObject({ code: "CYCLE", path: ["a"] });
  });

  it("is not a node that stands in two places", () => {
    const shared = list(1);
    expect(stringify({ a: shared, b: shared })).toBe("a:\n- 1\nb:\n- 1\n");
  });
});

describe.each([
  ["data", (inner) => [inner]],
  ["lists", (inner) => list(inner)],
  ["controls", (inner) => control(["if .a", inner], block("if .b"))],
])("nested %s", (_, wrap) => {
  it("may be 256 levels deep", () => {
    expect(stringify(nest(256, wrap), { plugins: [{ name: "copy", transform() {} }] })).toContain("1\n");
  });

  it.each([257, 50_000])("may not be %i levels deep", (depth) => {
    expect(failure(() => stringify(nest(depth, wrap))).code).toBe("TOO_DEEP");
  });
});

describe("an error", () => {
  it("names the origin, the path and the cause", () => {
    const origin = { file: "chart.ts", line: 3, column: 7 };
    const error = failure(() => plain({ a: [node(1, block("if .a"), attributes({ origin }))] }));
    expect(error.message).toBe("chart.ts:3:7: a[0]: a block needs a template, and template is false");
    expect(error).toMatchObject({
      name: "HelmgenError",
      origin,
      reason: "a block needs a template, and template is false",
    });
  });

  it("is not an instance of a subclass", () => {
    class Own extends HelmgenError {}
    expect([new HelmgenError("A", "a") instanceof Own, new Own("A", "a") instanceof HelmgenError]).toEqual([
      false,
      true,
    ]);
  });

  it("writes its path as JavaScript would", () => {
    expect(formatPath(["ports", 0, "a.b", "c"])).toBe('ports[0]["a.b"].c');
  });
});
