import { isDeepStrictEqual } from "node:util";
import { helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { Checkout } from "../../template/test/random/run/checkout.js";
import { isolating, readTexts, renderTexts } from "../../template/test/random/run/render.js";
import { drawTrial } from "../../template/test/random/run/trial.js";
import { imported, meaningOf } from "./project.js";

// The random programs of the compiler's property test are built, imported and built again. Both charts must render the
// same, with no help from the comparison that `helmgen import` makes. SEED is the first chart's, and CHARTS their number.
const { SEED = 1, CHARTS = 4 } = process.env;
const PROGRAMS = 40;
const DRAW = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/g;

/** Puts each program into a resource, as only those are converted. */
class WithResources extends Checkout {
  templates(...args) {
    const resource = (spec) => ({ apiVersion: "example.org/v1", kind: "Thing", spec });
    return Object.fromEntries(
      Object.entries(super.templates(...args)).map(([name, spec]) => [name, resource(spec)]),
    );
  }
}

/** Random values differ from render to render, but not which of them are the same. */
function withDrawsNumbered(text) {
  const draws = text.match(DRAW) ?? [];
  return text.replace(DRAW, (draw) => `draw-${[...new Set(draws)].indexOf(draw)}`);
}

/** What each program renders as, or Helm's error. */
function outcomes(files, ids, run) {
  const [texts, errors] = [new Map(), new Map()];
  const render = (some) => {
    const rendered = renderTexts(files, some, run);
    for (const id of some) texts.set(id, rendered.get(id).map(withDrawsNumbered));
  };
  isolating(ids, render, (id, error) => errors.set(id, error.message));
  const data = readTexts(run.helm, [...texts.values()].flat());
  return {
    errors,
    data: new Map([...texts].map(([id, own]) => [id, meaningOf(own.map((text) => data.get(text)))])),
  };
}

const seeds = Array.from({ length: Number(CHARTS) }, (_, index) => Number(SEED) + index);

test.each(seeds)("the programs of seed %i render the same after an import", async (seed) => {
  const trial = drawTrial(seed, { programs: PROGRAMS, values: 2 });
  const { programs } = trial;
  const { original, built, report, project } = await imported(new WithResources().files(trial, programs));

  // `toString` gives a large number an exponent, and the import does not: docs/migrating.md says so.
  const ids = [...programs.keys()].filter((id) => !original[`templates/p${id}.yaml`].includes("toString"));
  const differences = [];
  let compared = 0;
  for (const [index, values] of trial.valueFiles.entries()) {
    const run = { helm: helms()[index % helms().length], values };
    const before = outcomes(original, ids, run);
    const after = outcomes(Object.fromEntries(built), [...before.data.keys()], run);
    for (const [id, expected] of before.data) {
      const actual = after.errors.get(id) ?? after.data.get(id);
      compared++;
      if (isDeepStrictEqual(actual, expected)) continue;
      const sources = [original[`templates/p${id}.yaml`], project.get(`templates/p${id}.ts`)];
      differences.push([...sources, JSON.stringify(expected), JSON.stringify(actual)].join("\n"));
    }
  }
  expect(differences.length, differences[0]).toBe(0);
  expect(compared).toBeGreaterThan(PROGRAMS);
  const converted = report.templates.filter(({ kind, state }) => kind === "manifest" && state !== "kept");
  expect(converted.length).toBeGreaterThan(programs.size / 2);
});
