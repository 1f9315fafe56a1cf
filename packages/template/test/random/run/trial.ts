import { Random } from "@helmgen/test-kit";
import { drawProgram } from "../programs/documents.js";
import { Scope } from "../programs/scope.js";
import { drawShape } from "../shapes/shape.js";
import { drawValues } from "../shapes/values.js";

/** All that one seed gives: a shape, encoder options, programs by their numbers, and values files. */
export function drawTrial(seed, { programs = 200, values = 5 } = {}) {
  const random = new Random(seed);
  const shape = drawShape(random);
  const encoder = {
    indent: random.pick([2, 3, 4]),
    indentLists: random.chance(),
    emptyLines: random.chance(),
  };
  const scope = Scope.of(random, shape);
  return {
    seed,
    shape,
    encoder,
    valueFiles: Array.from({ length: values }, () => drawValues(random, shape)),
    programs: new Map(Array.from({ length: programs }, (_, id) => [id, drawProgram(scope)])),
  };
}
