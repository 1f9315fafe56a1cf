import { expect, it } from "vitest";
import { sentences } from "../src/index.js";
import { wrap } from "./support.js";

it.each([
  [["One.", "Two?", "Three!", "4 is next."]],
  [["Name a class, e.g. Standard (i.e. Fast).", "Done."]],
  [["Needs v1.2 or later.", "Tested on v1.3.", "See values.yaml.", "Or example.co.uk.", "Done."]],
  [["Ask Dr. J. Doe about A vs. B in the U.S. Region.", "Done."]],
  [["Use max. 5 pods.", "The default is no.", "Done."]],
  [['It says "stop."', "(Really.)", "`helm` agrees."]],
  [["Pods, jobs, etc. are kept... for now.", "Done."]],
])("splits %j", (lines) => {
  expect(wrap(sentences(), lines.join(" "), 80)).toEqual(lines);
});

it("splits Japanese, but not after a quotation", () => {
  const lines = ["値を設定します。", "「はい。」と答えますか？", "Helmで確認。"];
  expect(wrap(sentences(), lines.join(""), 80)).toEqual(lines);
});

it("wraps a long sentence, under its bullet", () => {
  expect(wrap(sentences(), "1. One two three. Go.", 12)).toEqual(["1. One two", "   three.", "   Go."]);
});
