import { comment, node, raw } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { analyse } from "../src/compiler.js";
import {
  and,
  define,
  defineValues,
  each,
  eq,
  fallback,
  merge,
  not,
  or,
  required,
  str,
  tpl,
  when,
} from "../src/index.js";
import { chartFiles, source } from "./support/chart.js";

// In each chain a step uses the one before it twice, so a template that writes out every use doubles at each step.

const steps = (count) => Array.from({ length: count }, (_, index) => index);
const forEachStep = (count, make) =>
  Object.fromEntries(steps(count).map((index) => [`s${index}`, make(index)]));

const values = defineValues({
  text: "a",
  optional: z.string().optional(),
  list: z.array(z.string()).optional(),
  map: z.record(z.string(), z.string()).optional(),
  on: forEachStep(50, () => false),
  number: forEachStep(50, () => z.int().optional()),
});

const same = (value) => value;
const suffixed = (last, { on }) => (on ? `${last ?? ""}-x` : last);
const withEntry = (last, { on, key }) => (on ? { ...last, [key]: "x" } : last);

/** `start` and `step` build a chain, and `first` and `next` work out what it means. `place` and `placed` put each into a template. */
const CHAINS = {
  text: {
    start: values.text,
    step: (last, { on }) => when(on, str`${last}-x`, last),
    first: ({ text }) => text,
    next: suffixed,
  },
  optionalText: {
    start: values.optional,
    step: (last, { on }) => when(on, str`${last}-x`, last),
    first: ({ optional }) => optional,
    next: suffixed,
  },
  fallback: {
    start: values.number.s0,
    step: (last, { number }) => fallback(last, number),
    first: ({ number }) => number.s0,
    next: (last, { number }) => last ?? number,
  },
  named: {
    start: values.text,
    step: (last, { on, key }) => {
      const named = define(`named.${key}`, last);
      return when(on, str`${named()}-x`, named());
    },
    first: ({ text }) => text,
    next: suffixed,
  },
  arguments: {
    start: values.text,
    step: (last, { on, key }) =>
      define(`arguments.${key}`, { text: "" }, ({ text }) => when(on, str`${text}-x`, text))({ text: last }),
    first: ({ text }) => text,
    next: suffixed,
  },
  required: {
    start: values.text,
    step: (last, { on }) => when(on, str`${required(last, "no text")}-x`, last),
    first: ({ text }) => text,
    next: suffixed,
  },
  tpl: {
    start: values.text,
    step: (last, { on }) => when(on, str`${tpl(last)}-x`, last),
    first: ({ text }) => text,
    next: suffixed,
  },
  condition: {
    start: eq(values.text, "a"),
    step: (last, { on }) => or(and(last, not(on)), and(not(last), on)),
    first: ({ text }) => text === "a",
    next: (last, { on }) => last !== on,
  },
  spread: {
    start: values.list,
    step: (last, { on, key }) => when(on, [...last, key], last),
    first: ({ list = [] }) => list,
    next: (last, { on, key }) => (on ? [...last, key] : last),
  },
  each: {
    start: values.list,
    step: (last, { on }) =>
      when(
        on,
        each(last, (item) => str`${item}-x`),
        last,
      ),
    first: ({ list = [] }) => list,
    next: (last, { on }) => (on ? last.map((item) => `${item}-x`) : last),
  },
  commented: {
    start: values.list,
    step: (last, { on }) =>
      when(
        on,
        each(last, (item) => node(str`${item}-x`, comment("Suffixed."))),
        last,
      ),
    first: ({ list = [] }) => list,
    next: (last, { on }) => (on ? last.map((item) => `${item}-x`) : last),
  },
  commentedText: {
    start: values.text,
    step: (last, { on }) => when(on, node(str`${last}-x`, comment("Suffixed.")), last),
    first: ({ text }) => text,
    next: suffixed,
  },
  handwritten: {
    start: values.list,
    step: (last, { on }) => when(on, [...last, raw("{{ .Release.Name }}")], last),
    first: ({ list = [] }) => list,
    next: (last, { on }) => (on ? [...last, "release"] : last),
  },
  asItems: {
    start: each(values.list, (item) => item),
    step: (last, { on }) =>
      when(
        on,
        each(last, (item) => str`${item}-x`),
        last,
      ),
    place: (chain) => ["first", chain],
    first: ({ list = [] }) => list,
    next: (last, { on }) => (on ? last.map((item) => `${item}-x`) : last),
    placed: (items) => ["first", ...items],
  },
  listLeftOut: {
    start: when(values.on.s0, values.list),
    step: (last, { on, key }) => when(and(on, values.on.s2), [...last, key], last),
    first: ({ on, list = [] }) => (on.s0 ? list : undefined),
    next: (last, { on, key, all }) => (on && all.s2 ? [...(last ?? []), key] : last),
  },
  mapLeftOut: {
    start: when(values.on.s0, values.map),
    step: (last, { on, key }) => when(and(on, values.on.s2), merge(last, { [key]: "x" }), last),
    first: ({ on, map = {} }) => (on.s0 ? map : undefined),
    next: (last, { on, key, all }) => withEntry(last, { on: on && all.s2, key }),
  },
  fallbackOfLists: {
    start: values.list,
    step: (last, { on, key }) => fallback(when(on, [...last, key]), last),
    first: ({ list = [] }) => list,
    next: (last, { on, key }) => (on ? [...last, key] : last),
  },
  mergeOfValues: {
    start: values.map,
    step: (last, { on, key }) => when(on, merge(last, { [key]: "x" }), last),
    first: ({ map = {} }) => map,
    next: withEntry,
  },
  mergeOfWritten: {
    start: { text: values.text },
    step: (last, { on, key }) => when(on, merge(last, { [key]: "x" }), last),
    first: ({ text }) => ({ text }),
    next: withEntry,
  },
};

function chainOf(count, start, step, { on, number }) {
  return steps(count)
    .map((index) => `s${index}`)
    .reduce((last, key) => step(last, { key, all: on, on: on[key], number: number[key] }), start);
}

const mapChains = (map) =>
  Object.fromEntries(Object.entries(CHAINS).map(([name, chain]) => [name, map(chain)]));

it.each(Object.entries(CHAINS))("a chain grows with its length: %s", (_, { start, step, place = same }) => {
  const size = (count) => source(values, { result: place(chainOf(count, start, step, values)) }).length;
  expect(size(50)).toBeLessThan(size(25) * 2.5);
});

it("follows each value through a chain that has 2^50 ways through it", async () => {
  const { start, step } = CHAINS.fallback;
  const { uses } = await analyse(
    { it: { result: chainOf(50, start, step, values) } },
    { prefix: "chart", values },
  );
  const printed = uses.filter(({ field }) => field).map(({ input }) => input.at(-1));
  expect(new Set(printed)).toEqual(new Set(steps(50).map((index) => `s${index}`)));
});

const COUNT = 25;
const files = chartFiles(values, {
  it: mapChains(({ start, step, place = same }) => place(chainOf(COUNT, start, step, values))),
});

describe.each(helms())("long chains in $name", (helm) => {
  const given = { text: "b", optional: "o", list: ["p", "q"], map: { own: "m", s3: "replaced" } };

  it.each([
    ["no step, and nothing given", { text: "a" }, () => false],
    ["no step", given, () => false],
    ["only the first step", { text: "a" }, (index) => index === 0],
    ["every third step, and nothing given", { text: "a" }, (index) => index % 3 === 2],
    ["every third step", given, (index) => index % 3 === 0],
    ["every step", given, () => true],
  ])("render with %s", (_, start, isOn) => {
    const number = Object.fromEntries(
      steps(COUNT)
        .filter(isOn)
        .map((index) => [`s${index}`, index]),
    );
    const data = { ...start, on: forEachStep(COUNT, isOn), number };
    const expected = mapChains(({ first, next, placed = same }) =>
      placed(chainOf(COUNT, first(data), next, data)),
    );
    expect(helm.render(files, { values: data })["templates/it.yaml"]).toEqual([expected]);
  });
});
