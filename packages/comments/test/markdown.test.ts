import { Random } from "@helmgen/test-kit";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { markdown } from "../src/index.js";
import { word, wrap } from "./support.js";

it.each([
  ["- one two three", ["- one two", "  three"]],
  ["10) one two three", ["10) one two", "    three"]],
  ["a\n12. one two three", ["a", "12. one two", "    three"]],
  ["> one two three", ["> one two", "> three"]],
  ["> - one two three", ["> - one two", ">   three"]],
  ["- [x] one two", ["- [x] one", "      two"]],
  ["- a\n  - b\n    - one two", ["- a", "  - b", "    - one", "      two"]],
  ["run `a b c d e f` now", ["run", "`a b c d e f`", "now"]],
  ["run ``a ` b c d e`` now", ["run", "``a ` b c d e``", "now"]],
  ["a lone ` is only text", ["a lone ` is", "only text"]],
  ['see [a `]` b](c(d) "e f") now', ["see", '[a `]` b](c(d) "e f")', "now"]],
  ["see [one two][a b] now", ["see", "[one two][a b]", "now"]],
  ["値は`設定を変更する`です", ["値は", "`設定を変更する`", "です"]],
  ["ten letters - more", ["ten", "letters -", "more"]],
])("wraps %j", (text, lines) => {
  expect(wrap(markdown(), text, 11)).toEqual(lines);
});

it.each([
  "# a long heading",
  "a long heading\n===",
  "```sh\na long command\n~~~\nstill in the fence\n```",
  "> ```\n> a long command",
  "    a long command",
  "Run:\n    a long command",
  "one two | three\n--- | ---\nfour five | six",
  "| one two | three |",
  '[a]: https://example.org "a title"',
])("leaves %j", (text) => {
  expect(wrap(markdown(), text, 8)).toEqual(text.split("\n"));
});

it("never changes what the Markdown renders to", () => {
  const parser = new MarkdownIt();
  const html = (text) => parser.render(text).replace(/\s+/g, " ");
  const marks = ["-", "+", "1.", "#", ">", "|", "===", "---", "~~~", "a\\", "`a b`", "[a b](c)", "**a b**"];
  const random = new Random(4);
  const prose = () =>
    random
      .many(1, 15, (index) => (index > 0 && random.chance(0.3) ? random.pick(marks) : word(random)))
      .join(" ");
  for (let round = 0; round < 1000; round++) {
    const leads = ["", "- ", "1. ", "> ", "> - ", "- > ", "## ", "    "];
    const text = random.many(1, 4, () => random.pick(leads) + prose()).join("\n\n");
    expect(html(wrap(markdown(), text, random.int(5, 40)).join("\n"))).toBe(html(text));
  }
});
