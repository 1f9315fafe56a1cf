import type { Failure } from "../helm/failure.js";
import { renderArguments, type Scenario } from "../helm/scenario.js";
import type { CheckReport, Fault } from "./report.js";

/** A render of values that a person gave. */
export interface GivenValues {
  readonly name: string;
  readonly scenario: Scenario;
  readonly failure: { readonly cause: Failure["cause"]; readonly message: string } | undefined;
}

/** It is a fault if the schema rejects such values, and a warning if a template refuses them. */
export function givenValuesOutcome(given: readonly GivenValues[]): Pick<CheckReport, "faults" | "warnings"> {
  const failed = (cause: Failure["cause"]): GivenValues[] =>
    given.filter(({ failure }) => failure?.cause === cause);
  return {
    faults: failed("schema").map(({ name, scenario, failure }) => ({
      code: "VALUES_REJECTED",
      message: `${name}: ${failure?.message}`,
      site: undefined,
      resource: undefined,
      field: undefined,
      scenario,
      args: renderArguments(scenario),
    })),
    warnings: failed("refused").map(({ name, failure }) => ({
      code: "VALUES_REFUSED",
      message: `the chart refuses ${name}: ${failure?.message}`,
    })),
  };
}

export function uncheckedWarnings(types: Iterable<string>): CheckReport["warnings"] {
  return [...types].sort().map((type) => ({
    code: "NOT_CHECKED",
    message: `there is no schema for ${type}, so only its metadata was checked; supply its CRD`,
  }));
}

export function bySite(a: Fault, b: Fault): number {
  const name = ({ site, code, message }: Fault): string =>
    [site?.origin?.file, site?.origin?.line, site?.template, site?.generated?.line, code, message].join(" ");
  return name(a).localeCompare(name(b), "en", { numeric: true });
}
