import { AWKWARD_STRINGS, helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { readYaml } from "../src/read/yaml.js";

const PLAIN = AWKWARD_STRINGS.filter(
  (text) => /^[-+.\w~][-+.\w:]*$/.test(text) && !/^-+$|:$|inf|nan/i.test(text),
);
const TEXTS = [
  ...[
    ...PLAIN,
    "-0x1F",
    "18446744073709551616",
    "1_0.5",
    "08.5",
    "0b2",
    "0B-1",
    "0b+1",
    "+0x8000000000000000",
    "-0x8000000000000001",
  ].map((text) => `a: ${text}`),
  "a: !!str 12",
  "a: 1\rb: 2\r",
  'a:\n  b: [\n  "x",\n  z]\nc: 1',
  'a:\n  b: "x\nz"',
  'a: "x"# note',
  "a: !!int '12'",
  "yes: 1\n0x10: 2",
  "a: &a {x: 1, z: 1}\nb:\n  x: 2\n  <<: [*a, {z: 3, w: 3}]\n  w: 4",
  "a:\nb: ''",
  "a: &a {x: 1}\nb:\n  !!merge <<: *a\n  z: 2",
  "a: !!binary aGk=\nb: !!timestamp 2024-01-01\nc: !!set {x, z}",
  "1e7: a\n0.1234567891: b\n9007199254740993: c",
];

test.each(helms())("reads YAML as Helm $version does", (helm) => {
  expect(TEXTS.length).toBeGreaterThan(40);
  expect(TEXTS.map((text) => readYaml(text)[0].data)).toEqual(helm.read(TEXTS));
});

test("finds keys that are the same once they are read", () => {
  expect(readYaml('a:\n  "true": 1\n  on: 2')[0].problems).toMatchObject([
    { code: "REPEATED_KEY", path: ["a", "true"] },
  ]);
});

test("stops at aliases that multiply", () => {
  const levels = Array.from({ length: 20 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`);
  expect(readYaml(`a0: &a0 1\n${levels.join("")}`)).toMatchObject([
    { data: undefined, problems: [{ code: "INVALID_YAML", message: expect.stringContaining("aliases") }] },
  ]);
});

test("offsets count in the text as it is, after lines that YAML 1.2 would want indented", () => {
  const text = "a:\n  b: [\nx,\nz]\nc: 1";
  expect(text.slice(readYaml(text)[0].offsetOf(["c"]))).toBe("c: 1");
});
