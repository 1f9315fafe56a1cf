import { list, mapping, stringify } from "@helmgen/core";
import { thrown } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { z } from "zod";
import {
  bind,
  define,
  defineValues,
  each,
  eq,
  external,
  fn,
  merge,
  override,
  pipeline,
  str,
  when,
} from "../src/index.js";
import { source } from "./support/chart.js";

const values = defineValues({ name: "", n: 1, names: ["a"], labels: {} });
const build = (tree) => source(values, tree);

function escapedItem() {
  let escaped: unknown;
  each(values.names, (name) => {
    escaped = name;
    return name;
  });
  return escaped;
}

function cycle() {
  const map = mapping();
  return map.add("self", list(map));
}

const url = define("url", { host: z.string(), port: 80 }, ({ host, port }) => str`${host}:${port}`);

it.each([
  ["a template string", () => `${values.name}`, "EXPRESSION_MISUSE", /^values\.name: .*str`…`/],
  ["+", () => values.n + 1, "EXPRESSION_MISUSE", /^values\.n: .*str`…`.*fn\.add/],
  ["spreading a map", () => ({ ...values.labels }), "EXPRESSION_MISUSE", /merge\(\)/],
  ["spreading a string", () => [...values.name], "EXPRESSION_MISUSE", /only a list/],
  ["for…of", () => [...values.names].map((name) => name.length), "EXPRESSION_MISUSE", /each\(\)/],
  ["assignment", () => Object.assign(values, { n: 2 }), "EXPRESSION_MISUSE", /cannot be changed/],
  ["an array method", () => values.names.map, "UNKNOWN_VALUE", /^values\.names\.map: .*each\(\)/],
  ["JSON.stringify", () => JSON.stringify(values), "UNKNOWN_VALUE", /fn\.toJson/],
  ["an unknown value", () => values.somethingElse, "UNKNOWN_VALUE", /there are name, n, names, labels/],
  [
    "an item outside its loop",
    () => build({ a: { b: escapedItem() } }),
    "OUT_OF_SCOPE",
    /^a\.b: the item of each\(\)/,
  ],
  ["the same with core alone", () => stringify({ a: [escapedItem()] }), "OUT_OF_SCOPE", /^a\[0\]: /],
  [
    "an item inside a named template",
    () => build({ a: each(values.names, (name) => define("t", name)()) }),
    "OUT_OF_SCOPE",
    /as an argument/,
  ],
  ["another chart's values", () => build({ a: defineValues({ x: 1 }).x }), "FOREIGN_VALUES", /^a: /],
  [
    "a parent's values in an override",
    () => build(override("db.x", values.name)),
    "FOREIGN_VALUES",
    /subchart/,
  ],
  [
    "an override as a value",
    () => build({ a: override("db.x", "") }),
    "MISPLACED_EXPRESSION",
    /whole template/,
  ],
  ["a spread list as a value", () => build({ a: [...values.names][0] }), "MISPLACED_EXPRESSION", /array/],
  [
    "two templates of one name",
    () => build({ a: define("t", 1)(), b: define("t", 2)() }),
    "DUPLICATE_TEMPLATE",
    /"chart\.t"/,
  ],
  ["a list in text", () => build({ a: str`${values.names}` }), "WRONG_TYPE", /^a: .*fn\.join/],
  [
    "an expression in plain YAML",
    () => stringify({ a: values.n }, { template: false }),
    "TEMPLATE_IN_PLAIN_YAML",
    /^a: /,
  ],
  ["a list in merge", () => merge({}, values.names), "WRONG_TYPE", /argument 2/],
  ["a loop over a string", () => each(values.name, () => 1), "WRONG_TYPE", /a list, a map or a count/],
  ["a string against a number", () => eq(values.name, 1), "WRONG_TYPE", /string and integer/],
  ["a string as a number", () => fn.add(values.name, 1), "WRONG_TYPE", /takes a number/],
  ["a callback that returns nothing", () => each(values.names, () => {}), "EXPRESSION_MISUSE", /parentheses/],
  ["a missing argument", () => url({}), "EXPRESSION_MISUSE", /needs the argument "host"/],
  ["a misspelt argument", () => url({ host: "a", prot: 1 }), "EXPRESSION_MISUSE", /did you mean "port"/],
  ["a function without parameters", () => define("t", () => 1), "EXPRESSION_MISUSE", /define\("t", body\)/],
  ["a variable with $", () => bind("$x", 1, (x) => x), "EXPRESSION_MISUSE", /without the \$/],
  ["str as a function", () => str("a"), "EXPRESSION_MISUSE", /is a tag/],
  ["braces in a pipeline", () => pipeline("string")`{{ now }}`, "EXPRESSION_MISUSE", /between/],
  ["an unknown result", () => external("a", "text"), "EXPRESSION_MISUSE", /one of string/],
  ["a lookahead", () => fn.regexMatch(values.name, /a(?=b)/), "INVALID_PATTERN", /lookahead/],
  ["a tree inside itself", () => when(values.n, cycle()), "CYCLE", /^self\[0\]: this value contains itself/],
])("refuses %s", (_, action, code, message) => {
  expect(thrown(action)).toMatchObject({ code, message: expect.stringMatching(message) });
});

it("lets a reference pass through await", async () => {
  expect(await values.name).toBe(values.name);
});

it("accepts the same named template made twice", () => {
  const make = () => define("t", { a: values.n });
  expect(build({ a: make()(), b: make()() }).match(/define "/g)).toHaveLength(1);
});
