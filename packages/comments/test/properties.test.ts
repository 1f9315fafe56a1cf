import { Random } from "@helmgen/test-kit";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { WRAPPING, word, wrap } from "./support.js";

const ODD = [
  "e.g.",
  "End.",
  "v1.2",
  "cafe\u0301",
  "👩‍👩‍👧",
  "한국어",
  "https://example.org/a-b/c?d=e",
  "a\u00a0b",
];
const JAPANESE = ["設定", "を", "変更", "する", "サーバー", "「値」", "ポート。", "場合、"];

const spaced = (random) =>
  random.many(1, 40, () => (random.chance(0.2) ? random.pick(ODD) : word(random))).join(" ");
const spaceless = (random) => random.many(1, 40, () => random.pick(JAPANESE)).join("");

describe.each(WRAPPING)("$name", (plugin) => {
  it("keeps every word in order, and overflows only with a single word", () => {
    const random = new Random(1);
    for (let round = 0; round < 500; round++) {
      const text = random.many(1, 3, () => random.pick(["", "", "* ", "12. "]) + spaced(random)).join("\n");
      const width = random.int(1, 70);
      const lines = wrap(plugin, text, width);
      expect(lines.join(" ").split(/ +/)).toEqual(text.split(/[ \n]/));
      const long = lines.filter((line) => stringWidth(line) > width);
      expect(long.filter((line) => line.replace(/^(?:\*|12\.)? */, "").includes(" "))).toEqual([]);
    }
  });

  it("breaks Japanese within the width, at legal points", () => {
    const random = new Random(2);
    for (let round = 0; round < 200; round++) {
      const text = spaceless(random);
      const width = random.int(20, 70);
      const lines = wrap(plugin, text, width);
      expect(lines.join("")).toBe(text);
      expect(lines.filter((line) => stringWidth(line) > width || /^[、。」ー]|「$/.test(line))).toEqual([]);
    }
  });

  it("keeps empty lines, and wraps nothing when the width has no limit", () => {
    expect(wrap(plugin, "one two\n\n \nthree four", Infinity)).toEqual(["one two", "", "", "three four"]);
  });
});
