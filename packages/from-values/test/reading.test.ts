import { helms, Random, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { fromValues } from "../src/index.js";
import { dataOf, STYLES, warningsOf, write } from "./support.js";

const WORDS =
  `y Y n yes Yes YES yEs no on On ON off true True tRUE null Null NULL ~ 0755 0o755 0O755 089 0x1F 0X1F -0x1F
  0b101 0b-1 -0b11 1_000 1_ _1 ._5 .5_0 +_1 1e3 1.10 +5 .5 1. 1:30 2024-01-01 1e999 . e3 = 1e21 10000000.0 100000.0 0.00001
  3.14159265358979 9007199254740993 9223372036854775808 -9223372036854775809 18446744073709551616 0xFFFFFFFFFFFFFFFFF
  .inf -.Inf .nan +.nan`.split(/\s+/);

const random = new Random(1);
const numeric = random.many(600, 600, () =>
  random.many(1, 5, () => random.pick([..."0011789_.+-exob"])).join(""),
);

const FILES = [
  STYLES,
  ...[...WORDS, ...numeric].flatMap((word) => [`a: ${word}\n`, `${word}: a\n`]),
  ...[
    "!!str 123",
    "!mine 12",
    "! 12",
    "!!binary aGk=",
    '!!binary "*"',
    '!!int "12"',
    "!!int x",
    "!!float 1",
    '!!bool "yes"',
    '!!null ""',
    "!!str",
    "!!set {x}",
    "!!timestamp 2024-01-01",
    "!mine\n  b: 1",
    "!!str &x 1",
    "&x !!str 1",
    "!!seq [1]",
  ].map((value) => `a: ${value}\n`),
  ...[
    '"\\/"',
    '"\\\\/"',
    '"\\\'"',
    '"\\ud83d\\ude00"',
    '"\\U0001F600"',
    '"x\u2028y"',
    '"x\x85y"',
    "1 # x\u2028b: 2",
    "1 # x\x85b: 2",
    '"x"#c',
    "\x01",
  ].map((value) => `a: ${value}\n`),
  ...[
    "{x}",
    "{x: }",
    "[x: 1]",
    "{x:1}",
    '{"x":1}',
    "{{ x }}",
    "[a,,b]",
    "{x: 1, x: 2}",
    "[1, 2,]",
    "[!!str 1, &x 2, *x]",
    "[? x : 1]",
  ].map((value) => `a: ${value}\n`),
  ...[
    "|\n x",
    "|+\n x",
    "|2+\n   x",
    ">\n x\n y",
    "|-\n x",
    "|\n  x\n ",
    "|\n x\n  ",
    "|-\n x\n ",
    "|+\n x\n\n ",
    "|",
    "|+\n\n",
    "|\n  x\n    \n",
    "|\n  x\n  # y",
  ].map((value) => `a: ${value}`),
  "a:\n  b: [\n  1,\n2\n]\n  c: 'x\n'\n  d: {k: \"y\nz\"}\n",
  "a: |2\n     x\n  y",
  "a: |2\n     x\n  y\n\n   \n\nb:\n- - |1\n     x\n    \n",
  "a: [# one\n  1,# two\n]\n",
  "a:\n- |\n# c\n  t\n",
  "a:\n  &x\t\n",
  "a: [\n\t1\n]\n",
  'a: "never closed\nb: 1\n',
  "a: [1,\nb: 1\n",
  "a: {x: 1}\na: {z: 2}\n",
  "x: &x {a: 1, b: 1}\nz: &z {b: 2, c: 2}\nm:\n  a: 0\n  <<: [*x, *z]\n  c: 3\n",
  "x: &x {a: {b: 1}}\nm: {<<: *x, a: {c: 2}}\n",
  "<<:\n  a: 1\nb: <<\n'<<': 2\n",
  "<<: 1\n",
  "x: &x [{a: 1}]\n<<: *x\n",
  "a: &x [*x]\n",
  "a: *x\n",
  "a: &x 1\nb: &x [&x 2, *x]\nc: *x\n",
  "a: &x 1\na: 2\nb: *x\n",
  "&k a: 1\nb: *k\n*k : 2\n",
  "? a\n: 1\n? b\n? |\n  c\n: - 2\n",
  "? [a]\n: 1\n",
  '"kubernetes.io/role": x\n__proto__: 1\nconstructor: 2\n',
  "%YAML 1.1\n---\na: 1\n",
  "a: 1\n---\n# nothing\n",
  "  a: 1\n  b: |\n    x\n",
  "~\n",
  "- 1\n",
  "text\n",
];

describe.each(helms())("Helm $version", (helm) => {
  it("reads each file as fromValues does, before and after, or both refuse it", () => {
    const trees = FILES.map((text) => {
      try {
        return fromValues(text);
      } catch (error) {
        if (error.name !== "HelmgenError") throw error;
        return undefined;
      }
    });
    const before = helm.read(FILES);
    const after = helm.read(trees.map((tree) => (tree ? write(tree) : "")));
    for (const [index, tree] of trees.entries()) {
      const expected = before[index] ?? {};
      const text = JSON.stringify(FILES[index]);
      expect
        .soft(tree && dataOf(tree), text)
        .toEqual(Object.hasOwn(expected, "Error") ? undefined : expected);
      if (tree) expect.soft(after[index] ?? {}, text).toEqual(expected);
    }
  });
});

describe("a warning", () => {
  it.each([
    [
      "a:\n  b: 1\n  b: 2\n",
      "REPEATED_KEY",
      "values.yaml:3:3: a.b: Helm ignores the earlier value, on line 2",
    ],
    ["a:\n  on: 1\n", "RENAMED_KEY", 'values.yaml:2:3: a.true: Helm reads the key on as "true"'],
    ["a: [9007199254740993]\n", "ROUNDED_INTEGER", "values.yaml:1:5: a[0]: Helm rounds integers past 2^53"],
    ["a: 123456789012345678901234\n", "ROUNDED_INTEGER", "values.yaml:1:4: a:"],
    ["a: |\n  text", "NO_FINAL_NEWLINE", "values.yaml:2:7: a: the file ends without a newline"],
  ])("names the place and the cause: %j", (text, code, message) => {
    expect(warningsOf(text)).toMatchObject([{ code, message: expect.stringContaining(message) }]);
  });

  it("is not given for what Helm reads as it stands", () => {
    expect(warningsOf(`${STYLES}80: 1e30\n"on": 9007199254740992\nm: {<<: *base, size: 1}\n`)).toEqual([]);
  });

  it("can stop the import", () => {
    const onWarning = (warning) => {
      throw warning;
    };
    expect(thrown(() => fromValues("a: 1\na: 2\n", { onWarning })).code).toBe("REPEATED_KEY");
  });
});
