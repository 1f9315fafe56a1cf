import { describe, expect, it } from "vitest";
import { segments } from "../src/text/segments.js";
import { displayWidth } from "../src/text/width.js";
import { WRAPPING, wrap } from "./support.js";

describe.each(WRAPPING)("$name", (plugin) => {
  it.each([
    ["wide characters", "한국 한국 한국", 9, ["한국 한국", "한국"]],
    ["combining marks", "e\u0301e\u0301 e\u0301e\u0301 x", 5, ["e\u0301e\u0301 e\u0301e\u0301", "x"]],
    ["emoji", "👩‍👩‍👧🇯🇵👍🏽", 4, ["👩‍👩‍👧🇯🇵", "👍🏽"]],
    ["Thai", "ภาษาไทย", 4, ["ภาษา", "ไทย"]],
    ["punctuation", "値「設定」、変更。", 1, ["値", "「設定」、", "変更。"]],
    ["Latin text in Japanese", "値はfoo-bar/baz.yamlです", 1, ["値", "は", "foo-bar/baz.yaml", "です"]],
    ["a URL in Japanese", "値はhttps://a.example/b。設定", 1, ["値", "は", "https://a.example/b。", "設定"]],
    ["Japanese in a URL", "https://a.example/東京、大阪の値 x", 1, ["https://a.example/東京、大阪の値", "x"]],
  ])("handles %s", (_, text, width, lines) => {
    expect(wrap(plugin, text, width)).toEqual(lines);
  });
});

it("finds the same graphemes in windows as in the whole text", () => {
  const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });
  const text = `${"a👩‍👩‍👧🇯🇵🇫🇷語".repeat(150)}e${"\u0301".repeat(900)}${"🇯🇵".repeat(200)}`;
  expect([...segments(text, segmenter)]).toEqual(
    Array.from(segmenter.segment(text), ({ segment }) => segment),
  );
  expect(displayWidth(text)).toBe(150 * 9 + 1 + 400);
});
