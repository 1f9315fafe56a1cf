import { remember } from "../../data.js";
import type { Field } from "../field.js";
import type { SchemaProblem } from "../problems.js";

/** What a rule for one resource knows of the cluster. */
export interface Cluster {
  /** The minor version of Kubernetes, such as 36. */
  readonly minor: number;
  /** The API versions and kinds that the chart asks the cluster about. */
  readonly askedApis: readonly string[];
}

/** One place where a rule is broken. */
export interface Violation extends Pick<SchemaProblem, "missing" | "example"> {
  readonly field: Field;
  readonly message: string;
  /** The other fields that have a part in it. */
  readonly against?: readonly Field[];
}

/** Something that a cluster asks beyond the schema. */
export interface Rule<Context = Cluster> {
  /** Stable and unique, such as `mount-has-volume`. */
  readonly id: string;
  /** The code of its faults. Rules of one sort share one. */
  readonly code: string;
  /** What must hold, as a sentence for the reference page. */
  readonly meaning: string;
  /** The types that `check` is called for: `Container` in any API version, or `v1/Service` in that one alone. */
  readonly on: readonly string[];
  /**
   * Whether it holds against a value that was made up, too. That is so where samples are made to fit the rule, and a
   * fault then means that the template spoilt one.
   */
  readonly judgesSamples?: boolean;
  /** `type` is the full name of the field's type. */
  readonly check: (field: Field, context: Context, type: string) => Iterable<Violation>;
}

/** In a rule's `on`, every resource, with or without a schema. */
export const ANY_RESOURCE = "Resource";

/** Rules, by the type that they are for. */
export class RuleTable<Context> {
  readonly #rules: readonly Rule<Context>[];
  readonly #byType = new Map<string, Rule<Context>[]>();

  constructor(rules: readonly Rule<Context>[]) {
    this.#rules = rules;
  }

  /** The problems of a field that is of `type`, such as `v1/Container`. */
  apply(type: string, field: Field, context: Context): SchemaProblem[] {
    const rules = remember(this.#byType, type, () =>
      this.#rules.filter(({ on }) => on.some((name) => name === type || name === type.replace(/^.*\//, ""))),
    );
    return rules.flatMap(({ id, code, judgesSamples, check }) =>
      Array.from(check(field, context, type), ({ field: own, against = [], ...rest }) => ({
        code,
        rule: id,
        path: own.path,
        ...rest,
        ...(!judgesSamples && { involves: [rest.missing ? own.at(rest.missing) : own, ...against] }),
      })),
    );
  }
}
