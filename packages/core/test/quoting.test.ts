import { AWKWARD_STRINGS, helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { stringify } from "../src/index.js";
import { lines, render } from "./support.js";

function wordsOf(alphabet, length) {
  return length === 0
    ? [""]
    : ["", ...wordsOf(alphabet, length - 1).flatMap((word) => [...alphabet].map((char) => char + word))];
}

const CASES = [
  ...new Set([
    ...AWKWARD_STRINGS,
    ...wordsOf("01._-e", 4),
    ...wordsOf("018+xXbo.", 3),
    ...wordsOf("a -?:#,[{'\"!&*|>%@`<=~", 2),
    ...[
      "y",
      "n",
      "yes",
      "no",
      "on",
      "off",
      "true",
      "false",
      "null",
      ".inf",
      "+.inf",
      ".nan",
      "-.nan",
    ].flatMap((word) => [
      word,
      word.toUpperCase(),
      word.replace(/[a-z]/, (char) => char.toUpperCase()),
      word.replace(/.$/, (char) => char.toUpperCase()),
    ]),
    ...[
      "0x_1",
      "-0x1F",
      "+0b1",
      "0b+1",
      "-0b-1",
      "0o-7",
      "0x1p2",
      ".1e1_0",
      "1e+",
      "1e-999",
      "Infinity",
      "...a",
      "... a",
      "500m",
    ],
    ...[
      "0xFFFFFFFFFFFFFFFF",
      "0x1FFFFFFFFFFFFFFFF",
      "-0xFFFFFFFFFFFFFFFF",
      "9".repeat(30),
      "9".repeat(400),
      "2001-12-14 21:59:43",
    ],
  ]),
];

/** Quoted on purpose: invisible characters, what Helm removes, document markers, and hexadecimals past 64 bits. */
const ON_PURPOSE = /[^\P{White_Space} ]|\p{Cc}|\ufeff|<no value>|^---|^\.\.\.$|^-?0x\w{16}/u;

const isQuoted = (text) => stringify([text], { template: false }) !== `- ${text}\n`;

describe.each(helms())("Helm $version", (helm) => {
  it("renders every string as itself, as a key, a value and an item", () => {
    const data = { cases: CASES.map((text) => ({ [text]: [text, { value: text }] })) };
    expect(render(helm, data)).toEqual([data]);
  });

  it("would misread each quoted string without its quotes", () => {
    const quoted = CASES.filter((text) => isQuoted(text) && !ON_PURPOSE.test(text));
    const results = helm.read(
      quoted.map((text) => lines(`${text}: 1`, `value: ${text}`, "items:", `- ${text}`)),
    );
    const needless = quoted.filter((text, index) => {
      const { [text]: one, value, items } = results[index];
      return one === 1 && value === text && items?.[0] === text;
    });
    expect(quoted.length).toBeGreaterThan(500);
    expect(needless).toEqual([]);
  });

  it("renders long keys", () => {
    const data = Object.fromEntries(
      [999, 1000, 1001, 1025, 5000].flatMap((length) =>
        ["k", "日", "\n"].map((char) => [char.repeat(length), { a: [1] }]),
      ),
    );
    expect(render(helm, { data, items: [data] })).toEqual([{ data, items: [data] }]);
  });
});

it.each([
  ["1:30", "1:30"],
  ["no", '"no"'],
  ['a: "b"', `'a: "b"'`],
  ["a\nb", "|-\n  a\n  b"],
  ["a\n\nb\n", "|\n  a\n\n  b"],
  ["a\n\n", '"a\\n\\n"'],
  [" a\nb", '" a\\nb"'],
  ["<no value>", '"\\x3cno value>"'],
  ["is {{ $x }} down", "is {{`{{ $x }}`}} down"],
])("writes %j as %j", (text, written) => {
  expect(stringify({ key: text })).toBe(`key: ${written}\n`);
});

it("leaves {{ alone in plain YAML", () => {
  expect(stringify({ "a {{": "b {{ c }}" }, { template: false })).toBe("a {{: b {{ c }}\n");
});
