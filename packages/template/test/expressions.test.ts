import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import {
  and,
  defineValues,
  each,
  entry,
  eq,
  fallback,
  ge,
  gt,
  isSet,
  le,
  lt,
  ne,
  or,
  required,
  str,
  when,
} from "../src/index.js";
import { render } from "./support/chart.js";

const values = defineValues({
  n: 1,
  ratio: 0.5,
  off: false,
  flag: z.boolean().optional(),
  limit: z.int().optional(),
  name: z.string().optional(),
  port: z.union([z.int(), z.string()]).default(80),
  free: null,
  args: z.array(z.string()).default([]),
  map: {},
});

describe.each(helms())("Helm $version", (helm) => {
  it.each([0, 1, 2])("compares %i alike from a file and from --set", (n) => {
    const tree = {
      whole: [gt, ge, lt, le, eq, ne].map((compare) => compare(values.n, 1)),
      others: [
        gt(values.n, values.ratio),
        eq(values.limit, 1),
        eq(values.port, values.n),
        eq(values.free, 1),
      ],
    };
    const expected = {
      whole: [n > 1, n >= 1, n < 1, n <= 1, n === 1, n !== 1],
      others: [n > 0.5, n === 1, n === 1, n === 1],
    };
    expect(render(helm, values, tree, { n, limit: n, port: 1, free: n })).toEqual(expected);
    expect(render(helm, values, tree, {}, ["--set", `n=${n},limit=${n},port=1,free=${n}`])).toEqual(expected);
  });

  it("keeps false and 0 under fallback", () => {
    const tree = {
      flag: fallback(values.flag, true),
      limit: fallback(values.limit, 5),
      free: fallback(values.free, "x"),
      name: fallback(values.name, "x"),
    };
    expect(render(helm, values, tree, { flag: false, limit: 0, free: 0, name: "n" })).toEqual({
      flag: false,
      limit: 0,
      free: 0,
      name: "n",
    });
    expect(render(helm, values, tree, { flag: null, free: "", name: "" })).toEqual({
      flag: true,
      limit: 5,
      free: "x",
      name: "x",
    });
  });

  it("works out the other side of a fallback only when it is needed", () => {
    const missing = (value) => required(value, "give one");
    const tree = {
      name: fallback(values.name, missing(values.free)),
      limit: str`${fallback(values.limit, missing(values.free))}`,
    };
    expect(render(helm, values, tree, { name: "n", limit: 0 })).toEqual({ name: "n", limit: "0" });
    expect(() => render(helm, values, tree, { name: "n" })).toThrow("give one");
  });

  it("counts 0 as set", () => {
    const tree = { set: isSet(values.limit), limit: when(isSet(values.limit), values.limit) };
    expect(render(helm, values, tree, { limit: 0 })).toEqual({ set: true, limit: 0 });
    expect(render(helm, values, tree)).toEqual({ set: false });
  });

  it("gives booleans from and and or, whatever their operands", () => {
    const tree = { a: and(values.n, values.name), o: or(values.args, values.name), none: [and(), or()] };
    expect(render(helm, values, tree, { name: "x" })).toEqual({ a: true, o: true, none: [true, false] });
  });

  it("reads keys of any name", () => {
    const names = [
      "my-db",
      "a.b",
      "1st",
      "YAML",
      "length",
      "then",
      "default",
      "toJSON",
      "__proto__",
      'q"',
      "é",
      "0",
    ];
    const data = Object.fromEntries(names.map((name) => [name, `${name}!`]));
    const odd = defineValues({ ...data, nested: { ...data, toJSON: undefined }, open: {} });
    const read = (from, list = names) => list.map((name) => from[name]);
    const inner = names.filter((name) => name !== "toJSON");
    expect(
      render(
        helm,
        odd,
        { top: read(odd), nested: read(odd.nested, inner), open: read(odd.open) },
        { open: data },
      ),
    ).toEqual({
      top: read(data),
      nested: read(data, inner),
      open: read(data),
    });
  });

  it("writes [] and {} where every child is absent", () => {
    const tree = {
      items: [when(values.off, 1), values.name],
      loop: each(values.args, (arg) => arg),
      filtered: each([1, 2], (n) => when(gt(n, 5), n)),
      keys: { a: when(values.off, 1) },
      entries: each(values.map, (value, key) => entry(key, value)),
      list: values.args,
      map: values.map,
    };
    const expected = { items: [], loop: [], filtered: [], keys: {}, entries: {}, list: [], map: {} };
    expect(render(helm, values, tree)).toEqual(expected);
    expect(render(helm, values, tree, { args: null, map: null })).toEqual(expected);
  });

  it.each([[[]], [["a", "no"]], [null]])("appends the list %j to fixed items", (args) => {
    const tree = { args: ["first", ...values.args, ...when(values.off, ["x", "y"], ["z"]), "last"] };
    expect(render(helm, values, tree, { args }).args).toEqual(["first", ...(args ?? []), "z", "last"]);
  });

  it.each([80, "80", "25%", 20_000_000])("keeps the type of the int-or-string %j", (port) => {
    expect(render(helm, values, { port: values.port, text: str`${values.port}` }, { port })).toEqual({
      port,
      text: String(port),
    });
  });

  it("prints an unknown value as the user typed it", () => {
    for (const free of [" lead\ning", { a: [1, "1"] }, 1.5]) {
      expect(render(helm, values, { deep: { free: values.free } }, { free })).toEqual({ deep: { free } });
    }
  });

  it("reads items by index, also past the end", () => {
    const tree = { first: values.args[0], second: values.args[1], third: values.args[2] };
    expect(render(helm, values, tree, { args: ["a", "b"] })).toEqual({ first: "a", second: "b" });
    expect(render(helm, values, tree, { args: null })).toEqual({});
  });

  it("keeps the text that Helm deletes", () => {
    expect(render(helm, values, { a: str`<no value> ${values.n}` })).toEqual({ a: "<no value> 1" });
  });
});
