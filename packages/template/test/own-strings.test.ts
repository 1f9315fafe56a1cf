import { expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import { bind, define, defineValues, each, entry, fallback, fn, merge, reduce } from "../src/index.js";
import { rendersAs } from "./support/cases.js";

// Helm deletes or alters these in an installer's values. In the program's own strings they must survive.

const wrap = define("wrap", { text: "", list: [""] }, ({ text, list }) => ({ text, list }));

for (const own of ["a<no value>b", "a\x7fb", "a\x85b", "a\u2028b", "\x7f<no value>"]) {
  const Item = z.object({ text: z.string().default(own), list: z.array(z.string()).default([own]) });
  const values = defineValues({
    free: null,
    map: { k: "v" },
    list: ["z"],
    items: z.array(Item).default([{}]),
  });

  rendersAs(
    `the string ${escape(own)}`,
    values,
    {},
    {
      "is an operand": [
        [fallback(values.free, own), fn.first([own])],
        [own, own],
      ],
      "is held by a variable": [
        [
          bind("text", own, (text) => text),
          each([own], (text) => text),
          reduce(values.list, own, (text) => text),
        ],
        [own, own, own],
      ],
      "is a computed key": [each([own], (key) => entry(key, 1)), { [own]: 1 }],
      "is in a list or map that a function gives": [
        [fn.reverse([own, "z"]), fn.mergeDeep({ own }, values.map), fn.omit({ [own]: 1 }, "k")],
        [["z", own], { own, k: "v" }, { [own]: 1 }],
      ],
      "is merged beside a value that may hold nulls": [
        [fn.mergeDeep({ own, free: values.free }, values.map), merge(define("own", { own })(), values.map)],
        [
          { own, k: "v" },
          { own, k: "v" },
        ],
      ],
      "is spread or merged": [
        [["y", ...fn.reverse([own, "z"])], merge({ a: 1 }, fn.omit({ own }, "k"))],
        [["y", "z", own], { a: 1, own }],
      ],
      "is an argument": [
        [wrap({ text: "plain", list: [] }), wrap({ text: own, list: [own] })],
        [
          { text: "plain", list: [] },
          { text: own, list: [own] },
        ],
      ],
      "is the default of an item's field": [
        each(values.items, ({ text, list }) => [text, list]),
        [[own, [own]]],
      ],
    },
  );
}

for (const own of ["a<no value>b", "a\x85b", "a\u2028b"]) {
  const values = defineValues({ text: own, map: { own }, list: [own] });
  rendersAs(
    `the default ${escape(own)}`,
    values,
    {},
    {
      "is printed": [
        [values.text, values.map, values.list, each(values.list, (item) => item)],
        [own, { own }, [own], own],
      ],
    },
  );
}

it("warns of a default with which Helm 3 refuses the chart", () => {
  const values = defineValues({ fine: "a\x85", list: ["a\x7f"] });
  expect(new Compiler({ prefix: "chart", values }).warnings()).toMatchObject([
    { code: "INVALID_DEFAULT", path: ["values", "list", 0], message: expect.stringContaining("U+007F") },
  ]);
});
