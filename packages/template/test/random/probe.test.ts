import { helms, Random } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { z } from "zod";
import { analyse } from "../../src/compiler.js";
import {
  and,
  bind,
  define,
  defineValues,
  each,
  fallback,
  not,
  or,
  when,
  withValue,
} from "../../src/index.js";
import { chartFiles } from "../support/chart.js";
import { Checkout } from "./run/checkout.js";
import { judge } from "./run/judge.js";
import { drawTrial } from "./run/trial.js";

// Each construct of a random tree stands under a key of its own, and comes with a function that lists the arms which
// it takes for given values. A reported branch is known by the last key of its path, and not by its index.

const FLAGS = ["a", "b", "c", "d"];
const values = defineValues({
  ...Object.fromEntries(FLAGS.map((flag) => [flag, false])),
  tag: z.string().optional(),
  hosts: z.array(z.object({ tls: z.boolean() })).default([]),
});

function drawValues(random) {
  return {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, random.chance()])),
    tag: random.pick([undefined, "", "1"]),
    hosts: random.many(0, 3, () => ({ tls: random.chance() })),
  };
}

/** A tree and its arms. `flags` are the booleans in scope, each a reference and the name of its value. */
function drawTree(random, depth, flags, keys) {
  const parts = random.many(1, 2, () => {
    const key = `k${keys.push(0)}`;
    const [tree, arms] = drawConstruct(random, depth, flags, keys);
    return { key, tree, arms: (given) => arms(given, (arm) => `${key} ${arm}`) };
  });
  return [
    Object.fromEntries(parts.map(({ key, tree }) => [key, tree])),
    (given) => parts.flatMap(({ arms }) => arms(given)),
  ];
}

function drawCondition(random, flags) {
  const [[first, one], [second, other]] = [random.pick(flags), random.pick(flags)];
  return random.pick([
    [first, (given) => given[one]],
    [not(first), (given) => !given[one]],
    [and(first, second), (given) => given[one] && given[other]],
    [or(first, not(second)), (given) => given[one] || !given[other]],
  ]);
}

function drawConstruct(random, depth, flags, keys) {
  const below = (visible) =>
    depth === 0 ? [{ end: true }, () => []] : drawTree(random, depth - 1, visible, keys);
  const [condition, holds] = drawCondition(random, flags);
  const name = `flag${keys.length}`;
  let arms = () => [];
  const body = (visible) => {
    const [tree, own] = below(visible);
    arms = own;
    return tree;
  };

  switch (random.pick(["when", "when", "either", "each", "withValue", "fallback", "bind", "define"])) {
    case "when":
      return [
        when(condition, body(flags)),
        (given, arm) => (holds(given) ? [arm(true), ...arms(given)] : [arm(false)]),
      ];
    case "either": {
      const [otherwise, otherArms] = below(flags);
      const tree = when(condition, body(flags), otherwise);
      return [tree, (given, arm) => [arm(holds(given)), ...(holds(given) ? arms : otherArms)(given)]];
    }
    case "each":
      return [
        each(values.hosts, (host) => body([...flags, [host.tls, name], [host.tls, name]])),
        (given, arm) => [
          ...(given.hosts.length === 1 ? [] : [arm(given.hosts.length === 0 ? "none" : "several")]),
          ...given.hosts.flatMap(({ tls }) => arms({ ...given, [name]: tls })),
        ],
      ];
    case "withValue":
      return [
        withValue(values.tag, () => body(flags)),
        (given, arm) => (given.tag ? [arm(true), ...arms(given)] : [arm(false)]),
      ];
    case "fallback":
      return [fallback(values.tag, name), (given, arm) => [arm(Boolean(given.tag))]];
    case "bind":
      return [
        bind(name, condition, (flag) => body([[flag, name]])),
        (given) => arms({ ...given, [name]: holds(given) }),
      ];
    default: {
      const template = define(name, { flag: z.boolean() }, ({ flag }) => body([[flag, name]]));
      return [template({ flag: condition }), (given) => arms({ ...given, [name]: holds(given) })];
    }
  }
}

test.each(helms())("the probe makes Helm $version name the very branches that it takes", async (helm) => {
  const random = new Random(1);
  const keys = [];
  const flags = FLAGS.map((flag) => [values[flag], flag]);
  const drawn = Array.from({ length: 40 }, () => drawTree(random, 3, flags, keys));
  const trees = { ...drawn.map(([tree]) => tree) };
  const { probe, branches } = await analyse(trees, { prefix: "chart", values });
  const files = { ...chartFiles(values, trees), "templates/probe.yaml": probe };
  const label = ({ path, arm }) => `${path.findLast((key) => /^k\d+$/.test(key))} ${arm}`;
  const distinct = (labels) => [...new Set(labels)].sort();

  const reached = [];
  for (const given of Array.from({ length: 5 }, () => drawValues(random))) {
    const output = helm.template(files, { values: given, args: ["--show-only", "templates/probe.yaml"] });
    const taken = output.slice(output.indexOf("branches:")).match(/\d+/g);
    const expected = drawn.flatMap(([, arms]) => arms(given));
    expect(distinct(taken.map((index) => label(branches[index]))), JSON.stringify(given)).toEqual(
      distinct(expected),
    );
    reached.push(...expected);
  }
  expect(distinct(reached.map((arm) => arm.split(" ")[1]))).toEqual(["false", "none", "several", "true"]);
});

test.each(helms())("Helm $version runs the probe of any program that it renders", async (helm) => {
  const checkout = new Checkout();
  const trial = drawTrial(1, { programs: 100, values: 1 });
  const run = { helm, values: trial.valueFiles[0], ids: [...trial.programs.keys()] };
  const right = judge(checkout, trial, trial.programs, [run]).filter(({ outcome }) => outcome === "right");
  const programs = new Map(right.map(({ id, program }) => [id, program]));
  const references = checkout.values(trial.shape);
  const trees = checkout.templates(programs, references);
  const { probe, branches } = await checkout.compiler.analyse(trees, { prefix: "chart", values: references });

  const files = { ...checkout.files(trial, programs), "templates/probe.yaml": probe };
  const output = helm.template(files, { values: run.values, args: ["--show-only", "templates/probe.yaml"] });
  const taken = output.slice(output.indexOf("branches:")).match(/\d+/g);
  expect(programs.size).toBeGreaterThan(50);
  expect(new Set(taken).size).toBeGreaterThan(programs.size / 2);
  expect(Math.max(...taken)).toBeLessThan(branches.length);
});
