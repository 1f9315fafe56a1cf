import { attributes, node, stringify, walk } from "@helmgen/core";
import { expect, test } from "vitest";
import { Compiler } from "../src/compiler.js";
import { define, defineValues, each, lines, merge, omitEmpty, str, when } from "../src/index.js";
import { source } from "./support/chart.js";

const values = defineValues({ on: false, name: "a", hosts: ["a"], labels: {} });
const at = (value, line = 1) => node(value, attributes({ origin: { file: "chart.ts", line } }));

test("origins change no generated text", () => {
  const tree = (mark) =>
    mark({
      chain: mark(when(values.on, mark("a"), mark(when(values.name, mark("b"), mark("c"))))),
      focused: mark(omitEmpty(mark(values.hosts))),
      text: mark(str`${mark(values.name)}-${mark("x")}`),
      prose: lines(mark("a"), mark(each(values.hosts, (host) => mark(host)))),
      merged: merge(mark(values.labels), mark({ a: mark(1) }), mark(when(values.on, mark({ a: mark(2) })))),
      items: mark([mark(1), mark(when(mark(values.on), mark([mark(values.name)])))]),
      named: define("named", mark({ a: mark(values.name) }))(),
    });
  expect(source(values, tree(at))).toBe(
    source(
      values,
      tree((value) => value),
    ),
  );
});

test("one expression has the origin of each place that it stands in", () => {
  const tree = {
    a: at(values.name, 2),
    b: [at(values.name, 3)],
    c: merge({ d: at(values.name, 4) }, values.labels),
  };
  const lowered = new Compiler({ prefix: "chart", values }).document(tree);
  const lines = [];
  walk(lowered, (each) => void (each.attributes?.origin && lines.push(each.attributes.origin.line)));
  expect(lines).toEqual([2, 3, 4]);
  expect(stringify(lowered)).toContain("a: {{ .Values.name | quote }}");
});
