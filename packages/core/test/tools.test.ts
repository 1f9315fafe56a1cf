import { expect, test } from "vitest";
import { attributes, comment, node, stringify } from "../src/index.js";

test("onPrint is told where a node starts, below its comment", () => {
  let offset = -1;
  const onPrint = (at) => {
    offset = at;
  };
  const text = stringify({ a: 1, b: { c: node(2, comment("About c"), attributes({ onPrint })) } });
  expect(text.slice(offset)).toBe("  c: 2\n");
});

test("a loader's method gives origins to the node of an object", () => {
  const origin = { file: "chart.ts", line: 3 };
  const inner = Object.defineProperty({ b: 1 }, Symbol.for("helmgen.locate"), {
    value: (made) => made.set(attributes({ origin })),
  });
  expect(node({ a: inner }).get("a").attributes).toEqual({ origin });
});
