import { defineValues } from "@helmgen/template";
import { defaultOf } from "@helmgen/template/compiler";
import { helms, Random } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { Validator } from "../../testing/src/validate/validator.js";
import { drawValues } from "./random/draw.js";
import { SUBJECTS } from "./random/subjects.js";
import { chartFiles, underAliases } from "./support.js";

// PRESET_ROUNDS=50 searches further. Each round has its own seed, release name and Helm.
const ROUNDS = Number(process.env.PRESET_ROUNDS ?? 1);
const RELEASES = ["a".repeat(53), "1.b", "release"];

/** The messages with which a preset may stop a render. */
const REFUSALS = [
  /minReplicas is above maxReplicas/,
  /takes minAvailable or maxUnavailable/,
  /an Ingress needs hosts/,
  /className and \S+ differ/,
  /a probe takes only one of/,
  /the ports \S+ and \S+ have the same number/,
  /the chart has a port called \S+ already/,
];

const validator = new Validator();

/** Renders each set of values as a subchart of its own. A set that a preset refuses is taken out, and the rest run again. */
function renderAll(helm, files, sets, release) {
  try {
    return helm.render(underAliases(files, Object.keys(sets)), { values: sets, release });
  } catch (error) {
    const alias = /charts\/(Case_\d+)\//.exec(error.message)?.[1];
    if (!alias || !REFUSALS.some((refusal) => refusal.test(error.message))) throw error;
    const { [alias]: _, ...others } = sets;
    return renderAll(helm, files, others, release);
  }
}

it.each(Object.keys(SUBJECTS).map((name, index) => [name, index]))(
  "%s renders nothing that a cluster refuses",
  (name, index) => {
    const { shape, documents, inScope, draws = 24 } = SUBJECTS[name];
    const values = defineValues(shape);
    const files = chartFiles(values, { all: documents(values) });
    const schema = JSON.parse(files.get("values.schema.json"));

    for (let round = index; round < index + ROUNDS; round++) {
      const random = new Random(round);
      const draw = (_, at) => [`Case_${at}`, drawValues(random, schema, defaultOf(values), inScope)];
      const sets = Object.fromEntries(Array.from({ length: draws }, draw));
      const helm = helms()[round % helms().length];
      const rendered = Object.entries(renderAll(helm, files, sets, RELEASES[round % RELEASES.length]));
      const faults = rendered.flatMap(([path, resources]) => {
        const together = validator.validateTogether(resources, { versions: ["1.0.0", "2.0"] });
        const problems = [
          ...resources.flatMap((resource) => validator.validate(resource)),
          ...together.flat(),
        ];
        const given = JSON.stringify(sets[path.split("/")[1]]);
        return problems.map(({ path, message }) => `${path.join(".")}: ${message}, under ${given}`);
      });
      expect(faults).toEqual([]);
      expect(rendered.length).toBeGreaterThan(draws / 4);
    }
  },
);
