import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { stringify } from "../src/index.js";
import { nameOfKey, resolvePlain } from "../src/internal.js";

const SIGNS = ["", "-", "+"];
const PREFIXES = [
  "",
  "0",
  "0x",
  "0X",
  "0o",
  "0O",
  "0b",
  "0B",
  "0b-",
  "0b+",
  "0B-",
  "0x-",
  "0_b",
  ".",
  "._",
  "_",
];
const DIGITS = [
  ..."0 1 8 10 1_0 1_ 1.5 1e3 1e_3 1e999 f 1f".split(" "),
  ...[2n ** 63n, 2n ** 64n].flatMap((edge) =>
    [2, 8, 10, 16].flatMap((base) => [(edge - 1n).toString(base), edge.toString(base)]),
  ),
  `${"0".repeat(1200)}1`,
];
const TEXTS = SIGNS.flatMap((sign) =>
  PREFIXES.flatMap((prefix) => DIGITS.map((digits) => sign + prefix + digits)),
);

describe.each(helms())("Helm $version", (helm) => {
  const readList = (texts) => helm.read([`a:\n${texts.map((text) => `- ${text}\n`).join("")}`])[0].a;

  it("reads numbers, and text that is nearly one, as resolvePlain() does", () => {
    const read = readList(TEXTS);
    const resolved = TEXTS.map(resolvePlain).map((value) =>
      typeof value === "bigint" ? Number(value) : value,
    );
    expect(TEXTS.map((text, index) => [text, resolved[index]])).toEqual(
      TEXTS.map((text, index) => [text, read[index]]),
    );
  });

  it("reads each of them back as text from the encoder", () => {
    expect(helm.read([stringify({ a: TEXTS }, { template: false })])).toEqual([{ a: TEXTS }]);
  });

  it("names keys as nameOfKey() does", () => {
    const keys = "on N 0x10 0b-1 -0 -0.0 1.50 1e7 0.00001 0.1234567891 9007199254740993 .inf 1e39".split(" ");
    expect(readList(keys.map((key) => `${key}: 1`)).flatMap(Object.keys)).toEqual(
      keys.map((key) => nameOfKey(resolvePlain(key))),
    );
  });
});
