import { describe, expect, it } from "vitest";
import { annotations, balanced, markdown, sentences } from "../src/index.js";
import { wrap, written } from "./support.js";

describe.each([annotations(), annotations(balanced()), annotations(markdown()), annotations(sentences())])(
  "$name",
  (plugin) => {
    it.each([
      "@param a.b [array] The first. The second",
      "@section Common parameters",
      "@extra a.b Not in this file",
      "@skip a.b and its children",
      "@descriptionStart\nAbout this section\n@descriptionEnd",
    ])("writes %j with ##", (text) => {
      expect(written(plugin, `${text}\nsome prose`, 8)).toEqual([
        ...text.split("\n").map((line) => `## ${line}`),
        "# some",
        "# prose",
      ]);
    });

    it.each([
      "@default -- the name of the chart",
      "@section -- Common values",
      "@schema\nDescription: Any text at all\n@schema",
      "@schema type:[string, null]; minLength:1",
      "renovate: datasource=docker depName=nginx",
      "yaml-language-server: $schema=values.schema.json",
      "limits:\n  cpu: 100m # for a start",
      "- name: a b c\n  value: d e f\n- one two three",
      "script: |\n  echo one two\n\n  echo three four",
      'LOG_FORMAT: one two three\n"a b": c d e',
      'Name: "one two three"',
      "- --flag one two",
      "# about the key\n- key : a b",
      "```\na: b\nOne two three\n```",
    ])("keeps %j", (text) => {
      expect(written(plugin, `${text}\nsome prose`, 8)).toEqual([
        ...text.split("\n").map((line) => `# ${line}`.trimEnd()),
        "# some",
        "# prose",
      ]);
    });

    it.each([
      ["-- one two three", ["-- one", "two", "three"]],
      ["-- (list of maps) one two", ["-- (list of maps) one", "two"]],
      ["-- one\n@raw\nas it is written\n-- one two", ["-- one", "@raw", "as it is written", "-- one", "two"]],
      ["Note: one two", ["Note:", "one", "two"]],
      ["ref: https://a.example\nNote: one two", ["ref: https://a.example", "Note:", "one", "two"]],
      ["- one two", ["- one", "  two"]],
      ["see @param or --flag or renovate: x", ["see @param", "or --flag", "or renovate:", "x"]],
    ])("wraps %j", (text, lines) => {
      expect(wrap(plugin, text, 6)).toEqual(lines);
    });
  },
);

it("keeps the markers of a prose strategy, and wraps greedily where it declines", () => {
  const loud = {
    name: "loud",
    wrapComment: (text) => (text.endsWith("!") ? [{ text, marker: "##" }] : undefined),
  };
  expect(written(annotations(loud), "-- a b!\n@ignored\nc d", 1)).toEqual([
    "## -- a b!",
    "# @ignored",
    "# c",
    "# d",
  ]);
});

it("leaves a user's U+FFFF visible", () => {
  expect(wrap(annotations(), "a\uffffb", 20)).toEqual(["a\\uffffb"]);
});

it.each([balanced, null, "balanced", { name: "empty" }])("refuses %s as a prose strategy", (prose) => {
  expect(() => annotations(prose)).toThrow(expect.objectContaining({ code: "INVALID_PLUGIN" }));
});

it("names a prose strategy that fails", () => {
  const broken = annotations({ name: "broken", wrapComment: () => "text" });
  expect(() => wrap(broken, "a", 9)).toThrow(/annotations\(broken\).*array of lines/);
});
