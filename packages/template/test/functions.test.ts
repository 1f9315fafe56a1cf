import { createHash } from "node:crypto";
import { helms, oldestHelm, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { defineValues, fn } from "../src/index.js";
import { render } from "./support/chart.js";

const v = defineValues({
  s: "Hello World",
  none: z.string().optional(),
  big: 10_000_000,
  two: 2,
  half: 2.5,
  names: ["b", "a", "", "b"],
  numbers: [10_000_000, 2, 2],
  gone: z.array(z.string()).optional(),
  map: z.record(z.string(), z.int()).default({ b: 2, a: 0 }),
  noMap: z.record(z.string(), z.int()).optional(),
  deep: z.record(z.string(), z.any()).default({ a: { x: 1, on: true }, l: [1] }),
  free: null,
  accented: "café à\u00a0b",
  negative: -1.2,
  large: z.number().default(10_000_000),
  anyNumber: z.any().default(8080),
  anyText: z.any().default("a"),
});

const hash = (name) => createHash(name).update("Hello World").digest("hex");
const like = (pattern) => expect.stringMatching(pattern);

/** For each function, calls and what they must give. An absent result is left out of its list, so it is boxed. */
const CASES = {
  upper: [[v.s], "HELLO WORLD", ["é"], "É", [v.none], "", [v.big], "10000000"],
  lower: [[v.s], "hello world"],
  title: [["a b"], "A B", ["it's é"], "It'S É"],
  untitle: [[v.s], "hello world"],
  camelcase: [["http_server"], "HttpServer"],
  snakecase: [["HttpServer"], "http_server"],
  kebabcase: [["HttpServer"], "http-server"],
  trim: [[" a\n"], "a"],
  nospace: [[v.s], "HelloWorld", [v.accented], "caféàb", [v.none], ""],
  trimAll: [["$a$", "$"], "a"],
  trimPrefix: [[v.s, "Hello"], " World"],
  trimSuffix: [[v.s, "ld"], "Hello Wor"],
  trunc: [[v.s, v.two], "He", [v.s, -2], "ld"],
  abbrev: [[v.s, 5], "He..."],
  repeat: [["ab", v.two], "abab"],
  wrap: [[v.s, 5], "Hello\nWorld"],
  indent: [["a\nb", v.two], "  a\n  b"],
  nindent: [["a", 1], "\n a"],
  substr: [[v.s, v.two, 5], "llo"],
  replace: [[v.s, "l", "L"], "HeLLo WorLd"],
  contains: [[v.s, "lo W"], true, [v.none, "a"], false],
  hasPrefix: [[v.s, "He"], true, ["He", v.s], false],
  hasSuffix: [[v.s, "ld"], true],
  quote: [[v.big], '"10000000"'],
  squote: [["a"], "'a'"],
  cat: [["a", v.big], "a 10000000"],
  printf: [
    ["%s|%05d|%.1f|%s|%t", v.s, v.two, v.half, v.none, true],
    "Hello World|00002|2.5||true",
    ["%s:%s", "a", v.two],
    "a:2",
    ["%d %v %.1f", v.large, v.large, v.two],
    "10000000 10000000 2.0",
    ["%d %s %v|%s", v.anyNumber, v.anyNumber, v.anyText, v.free],
    "8080 8080 a|",
    ["%[2]s %[1]d %%", v.two, v.s],
    "Hello World 2 %",
    ["%*d %x %q", v.two, 1, 255, v.two],
    ' 1 ff "2"',
  ],
  split: [
    ["a,b", ","],
    ["a", "b"],
  ],
  splitn: [["a.b.c", ".", v.two], ["a", "b.c"], [v.none, ".", 2], [""], ["a", ".", 0], []],
  urlParse: [
    ["https://me@db:80/a?b=1#c"],
    {
      scheme: "https",
      userinfo: "me",
      host: "db:80",
      hostname: "db",
      path: "/a",
      query: "b=1",
      fragment: "c",
      opaque: "",
    },
  ],
  base: [["a/b.txt"], "b.txt"],
  dir: [["a/b.txt"], "a"],
  ext: [["a/b.txt"], ".txt"],
  clean: [["a/../b//c"], "b/c"],
  regexMatch: [[v.s, /^hello/i], true, [v.s, "^hello"], false],
  regexFind: [[v.s, /W\w/], "Wo"],
  regexFindAll: [[v.s, /o./], ["o ", "or"], [v.s, /x/], []],
  regexReplaceAll: [[v.s, /(\w+) (\w+)/, "$2 $1"], "World Hello"],
  regexReplaceAllLiteral: [[v.s, /(W)\w+/, "$1"], "Hello $1"],
  regexSplit: [
    [v.s, /\s/],
    ["Hello", "World"],
  ],
  regexQuoteMeta: [["a.b"], "a\\.b"],
  semverCompare: [["v1.30.2-gke.1", ">=1.25-0"], true, ["1.2.0", ">=1.25-0"], false],
  semver: [["1.2.3-rc.1+b5"], { major: 1, minor: 2, patch: 3, prerelease: "rc.1", metadata: "b5" }],
  b64enc: [["hi"], "aGk="],
  b64dec: [["aGk="], "hi"],
  b32enc: [["hi"], "NBUQ===="],
  b32dec: [["NBUQ===="], "hi"],
  urlquery: [["a b&c"], "a+b%26c"],
  sha1sum: [[v.s], hash("sha1")],
  sha256sum: [[v.s], hash("sha256")],
  sha512sum: [[v.s], hash("sha512")],
  adler32sum: [["a"], String(98 * 65536 + 98)],
  htpasswd: [["me", "pw"], like(/^me:\$2a\$/)],
  toYaml: [[v.map], "a: 0\nb: 2", [v.gone], "[]"],
  toJson: [
    [1e20],
    "100000000000000000000",
    [2 ** 63],
    "9223372036854776000",
    [{ n: v.big, none: v.none, lt: "<" }],
    '{"lt":"\\u003c","n":10000000}',
  ],
  toRawJson: [["<"], '"<"'],
  toPrettyJson: [[[1]], "[\n  1\n]"],
  toToml: [[{ a: v.s }], 'a = "Hello World"\n'],
  fromYaml: [["a: [1]"], { a: [1] }, [v.none], {}],
  fromYamlArray: [["- a"], ["a"]],
  fromJson: [['{"a":1}'], { a: 1 }],
  fromJsonArray: [["[1]"], [1]],
  randAlphaNum: [[v.two], like(/^[a-z\d]{2}$/i)],
  randAlpha: [[9], like(/^[a-z]{9}$/i)],
  randNumeric: [[3], like(/^\d{3}$/)],
  randAscii: [[4], like(/^[ -~]{4}$/)],
  shuffle: [["ab"], like(/^(ab|ba)$/)],
  uuidv4: [[], like(/^[\da-f-]{36}$/)],
  now: [["2006-01-02"], like(/^\d{4}-\d\d-\d\d$/), ["-07:00 MST", "UTC"], "+00:00 UTC"],
  kindOf: [[v.s], "string", [v.gone], "invalid", [v.names], "slice"],
  kindIs: [[v.map, "map"], true, [v.free, "map"], false],
  typeOf: [[v.half], "float64"],
  typeIs: [[v.s, "string"], true],
  isNumber: [[v.two], true, [3], true, ["3"], false],
  empty: [[v.gone], true, [v.two], false],
  toNumber: [["1.5"], 1.5, [v.none], 0],
  toInteger: [["010"], 10, [v.half], 2, [v.big], 10_000_000],
  int: [["0440"], 288, ["0x1f"], 31, ["12"], 12, [v.half], 2, [v.big], 10_000_000, [v.none], 0],
  toBoolean: [["Yes"], true, [1], true, [v.none], false, [false], false],
  coalesce: [[v.none, "", v.s], "Hello World", [v.none], undefined],
  default: [
    [v.s, "a"],
    "Hello World",
    [v.map.a, 1],
    1,
    [v.free, false],
    false,
    [[v.none], v.names],
    ["b", "a", "", "b"],
    [v.none, v.free],
    undefined,
  ],
  add: [[v.big, v.two, 1], 10_000_003, [v.half, 1], 3.5],
  sub: [[v.two, 5], -3, [v.half, v.two], 0.5],
  mul: [[v.big, v.two], 20_000_000, [v.half, 3], 7.5],
  max: [[v.two, 5], 5, [v.two, v.half], 2.5],
  min: [[v.two, 5], 2, [3, v.half], 2.5],
  div: [[7, v.two], 3, [-7, v.two], -3, [5, 0.5], 10, [7.9, v.half], 3],
  divf: [[7, v.two], 3.5],
  mod: [[7, v.two], 1, [-7, v.two], -1, [7.5, v.two], 1.5, [v.negative, 1], -0.2, [v.anyNumber, 100], 80],
  floor: [[v.half], 2, [v.negative], -2, [v.big], 10_000_000],
  ceil: [[v.half], 3, [v.negative], -1],
  round: [
    [v.half],
    3,
    [v.negative],
    -1,
    [-1.5],
    -2,
    [-1.7],
    -2,
    [-1.24, 1],
    -1.2,
    [-0.04, 1],
    0,
    [v.free],
    0,
    [1.256, v.two],
    1.26,
  ],
  len: [[v.names], 4, [v.map], 2, [v.s], 11, [v.gone], 0, [v.none], 0, [v.free], 0],
  first: [[v.numbers], 10_000_000, [v.gone], undefined],
  last: [[v.names], "b"],
  rest: [[v.numbers], [2, 2], [v.gone], []],
  initial: [[v.numbers], [10_000_000, 2], [v.gone], []],
  reverse: [[v.names], ["b", "", "a", "b"], [v.gone], []],
  compact: [[[""]], [], [v.names], ["b", "a", "b"]],
  uniq: [[v.gone], [], [v.free], [], [v.names], ["b", "a", ""], [[2, v.two]], [2]],
  sortAlpha: [[v.gone], [], [v.names], ["", "a", "b", "b"], [v.numbers], ["10000000", "2", "2"]],
  join: [[v.names, "-"], "b-a--b", [v.numbers, ","], "10000000,2,2", [v.gone, ","], ""],
  has: [[v.numbers, 2], true, [[1, 2], v.two], true, [v.names, "c"], false, [v.gone, "a"], false],
  without: [[[1], 1], [], [v.free, 1], [], [v.numbers, 2], [10_000_000], [v.names, "b", ""], ["a"]],
  slice: [[v.names, 1, v.two], ["a"], [v.names, 3], ["b"], [v.gone, 0], []],
  at: [[v.numbers, v.two], 2],
  hasKey: [[v.map, "a"], true, [v.noMap, "a"], false],
  get: [[v.map, "a"], 0, [v.map, v.s], undefined, [v.noMap, "a"], undefined],
  keys: [[v.map], ["a", "b"], [v.noMap], []],
  values: [[v.map], [0, 2]],
  pick: [[v.map, "a", "z"], { a: 0 }],
  omit: [[v.map, "a"], { b: 2 }, [v.noMap, "a"], {}],
  dig: [
    [v.deep, ["a", "x"], 0],
    1,
    [v.deep, ["b", v.s], "none"],
    "none",
    [v.free, ["a"], 2],
    2,
    [v, ["map", "a"], 1],
    0,
    [v, ["none"], ""],
    "",
  ],
  merge: [
    [v.map, { a: 1, b: 1, c: 1 }, v.noMap],
    { a: 1, b: 2, c: 1 },
    [v.noMap, v.deep, { a: { x: 2, y: 2 }, l: [2] }],
    { a: { x: 1, y: 2, on: true }, l: [1] },
  ],
  mergeOverwrite: [
    [v.deep, { a: { y: 2, on: false }, l: [] }, v.noMap],
    { a: { x: 1, y: 2, on: false }, l: [] },
    [v.map, { a: null }],
    { a: null, b: 2 },
  ],
  mergeDeep: [
    [v.deep, { a: { y: 2, on: false }, l: [] }, v.noMap],
    { a: { x: 1, y: 2, on: false }, l: [] },
    [v.deep],
    { a: { x: 1, on: true }, l: [1] },
  ],
};

/** These have tests of their own, in certificates.test.ts. */
const CERTIFICATES = ["buildCustomCert", "genCA", "genPrivateKey", "genSelfSignedCert", "genSignedCert"];

/** The Helm that each of these needs, as its TSDoc says. */
const SINCE = { sha512sum: "3.16" };

const everyOther = (items, start) => items.filter((_, index) => index % 2 === start);

it("has a case for every function", () => {
  expect([...Object.keys(CASES), ...CERTIFICATES].sort()).toEqual(Object.keys(fn).sort());
});

describe.each([oldestHelm(), ...helms()])("Helm $version", (helm) => {
  const names = Object.keys(CASES).filter(
    (name) => helm.version.localeCompare(SINCE[name] ?? "", "en", { numeric: true }) >= 0,
  );
  const calls = names.map((name) => [
    name,
    everyOther(CASES[name], 0).map((args) => ({ result: fn[name](...args) })),
  ]);
  let rendered: unknown;

  it.each(names)("%s", (name) => {
    rendered ??= render(helm, v, Object.fromEntries(calls));
    expect(rendered[name].map(({ result }) => result)).toEqual(everyOther(CASES[name], 1));
  });
});

it.each([
  ["%d", [v.s], "cannot print the type string with %d"],
  ["%s %s", [v.s], "has no operand for %s"],
  ["%s", [v.s, v.s], "has 1 verbs for 2 operands"],
  ["100%", [], "has no operand for %"],
])("refuses the format %s, for which Go would print its own marks", (format, operands, reason) => {
  expect(thrown(() => fn.printf(format, ...operands))).toMatchObject({
    code: "WRONG_TYPE",
    reason: expect.stringContaining(reason),
  });
});
