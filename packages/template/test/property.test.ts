import { helms, Random } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { analyse } from "../src/compiler.js";
import * as helmgen from "../src/index.js";
import { chartFiles } from "./support/chart.js";
import { data, evaluator } from "./support/evaluator.js";
import { randomProgram, randomValues, shape } from "./support/programs.js";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const CHARTS = Number(process.env.CHARTS ?? 4);
const TREES = 100;
const VALUES = 4;

const values = helmgen.defineValues(shape);
const same = (value) => value;
const real = { h: { ...helmgen, eachEntry: helmgen.each }, v: values, list: same, map: same };

function draw(seed) {
  const random = new Random(seed);
  const programs = Array.from({ length: TREES }, (_, index) => randomProgram(random, `t${index}`));
  const options = {
    indent: random.pick([2, 3, 4]),
    indentLists: random.chance(),
    emptyLines: random.chance(),
  };
  const files = chartFiles(values, { ...programs.map((program) => program(real)) }, options);
  return { programs, files, overrides: Array.from({ length: VALUES }, () => randomValues(random)) };
}

describe.each(Array.from({ length: CHARTS }, (_, index) => FIRST_SEED + index))("seed %i", (seed) => {
  it.each(helms())(
    `Helm $version renders ${TREES * VALUES} pairs of tree and values as they mean`,
    (helm) => {
      const { programs, files, overrides } = draw(seed);
      for (const v of overrides) {
        const rendered = helm.render(files, { values: v });
        const env = { h: evaluator, v, list: (list) => list ?? [], map: (map) => map ?? {} };
        for (const [index, program] of programs.entries()) {
          const path = `templates/${index}.yaml`;
          expect(rendered[path] ?? [], `${path}\n${files[path]}\n${JSON.stringify(v)}`).toEqual(
            data([program(env)]),
          );
        }
      }
    },
  );
});

it.each(helms())("Helm $version runs the probe of any tree", async (helm) => {
  const { programs, files, overrides } = draw(FIRST_SEED);
  const trees = { ...programs.map((program) => program(real)) };
  const { probe, branches } = await analyse(trees, { prefix: "chart", values });
  const rendered = helm.render({ ...files, "templates/probe.yaml": probe }, { values: overrides[0] });
  const taken = new Set(rendered["templates/probe.yaml"][0].branches.match(/\d+/g).map(Number));
  expect(taken.size).toBeGreaterThan(TREES);
  expect(Math.max(...taken)).toBeLessThan(branches.length);
});
