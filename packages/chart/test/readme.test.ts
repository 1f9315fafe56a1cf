import { defineValues, leaf } from "@helmgen/template";
import { Random } from "@helmgen/test-kit";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { chart } from "./support.js";

const markdown = new MarkdownIt({ html: true });

/** The HTML of a text as the chart's description, and as that of a value. */
function shown(description) {
  const values = defineValues({ key: leaf({ type: "string", description }) });
  const html = markdown.render(chart("web", { description, values }).files().get("README.md"));
  return [/<\/h1>\n<p>(.*)<\/p>\n<h2>/.exec(html)?.[1], /<td>(.*)<\/td>\n<\/tr>\n<\/tbody>/.exec(html)?.[1]];
}

it("shows a description as typed", () => {
  const random = new Random(7);
  const pieces = [..."*_~\\<>&#|!+-=.)[]:$ a1", "&amp;", "<b>", "**", "__", "1. ", "---", "~~", "[a]: b"];
  const drawn = Array.from({ length: 500 }, () =>
    Array.from({ length: 6 }, () => random.pick(pieces))
      .join("")
      .trim(),
  );
  for (const text of ["# of pods", "> 5", "2) b", "*.log or _x_", "a ` b", "C:\\*", ...drawn])
    expect(shown(text), text).toEqual(Array(2).fill(markdown.utils.escapeHtml(text)));
});

it.each([
  ["Set `a_*|<b>` or ``x`y``", "Set <code>a_*|&lt;b&gt;</code> or <code>x`y</code>"],
  ["See [the *docs*](https://example.org/_a_(b))", 'See <a href="https://example.org/_a_(b)">the *docs*</a>'],
  ["[`a`](./b_.md)", '<a href="./b_.md"><code>a</code></a>'],
  ["<https://example.org/_a>", '<a href="https://example.org/_a">https://example.org/_a</a>'],
])("keeps the code spans and links of %s", (text, html) => {
  expect(shown(text)).toEqual([html, html]);
});

it("escapes nothing that needs no escape", () => {
  const description = "MAX_SIZE & more at https://example.org/~a/_b?c=1";
  expect(chart("web", { description }).files().get("README.md")).toContain(description);
});
