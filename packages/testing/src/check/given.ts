import { originAt } from "@helmgen/core/internal";
import { type Fields, isRecord } from "../data.js";
import { TestingError } from "../errors.js";
import { readYaml } from "../read/yaml.js";
import { Validator } from "../validate/validator.js";
import type { Named } from "./options.js";

/** The paths of the files in the crds/ folders of a chart and its subcharts. */
export const CRD = /^(?:charts\/[^/]+\/)*crds\//;

function documentsOf(name: string, source: string | object): unknown[] {
  if (typeof source !== "string") return [source].flat();
  return readYaml(source).map(({ data, problems }) => {
    const { message, offset } = problems.find(({ code }) => code === "INVALID_YAML") ?? {};
    if (message === undefined) return data;
    throw new TestingError("INVALID_YAML", message, {
      origin: originAt(name, source, offset ?? source.length),
    });
  });
}

/** The values that a user gave under `name`. */
export function valuesOf(name: string, source: string | object): Fields {
  const [values = {}, second] = documentsOf(name, source);
  if (isRecord(values) && second === undefined) return values;
  throw new TestingError("INVALID_OPTION", `${name} must hold one mapping of values`);
}

/** A validator that knows the CRDs that a user gave, and the texts of the chart's `own`. */
export function validatorFor(given: Named, own: readonly string[]): Validator {
  const validator = new Validator();
  for (const { data } of own.flatMap(readYaml)) validator.learn(data);
  for (const [name, source] of Object.entries(given)) {
    if (documentsOf(name, source).filter((document) => validator.learn(document)).length === 0)
      throw new TestingError("INVALID_OPTION", `${name} holds no CustomResourceDefinition with a schema`);
  }
  return validator;
}
