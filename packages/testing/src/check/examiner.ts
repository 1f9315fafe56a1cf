import { remember } from "../data.js";
import type { Scenario } from "../helm/scenario.js";
import type { Rendered } from "../read/output.js";
import type { SchemaProblem } from "../validate/problems.js";
import type { ClusterOptions, Validator } from "../validate/validator.js";

/** A problem in one document of a render. */
export interface Found {
  /** The same in another render of the same scenario. */
  readonly id: string;
  readonly document: Rendered;
  readonly problem: SchemaProblem;
}

/** Validates the documents of each render of one chart. */
export class Examiner {
  /** The types of resource that were rendered and have no schema. */
  readonly unchecked = new Set<string>();
  readonly #validator: Validator;
  readonly #cluster: ClusterOptions;
  readonly #versions: readonly string[];
  /** Most documents recur from render to render. */
  readonly #problems = new Map<string, readonly SchemaProblem[]>();

  /** `versions` are those of the charts and their apps. `cluster` has the version for a scenario that names none. */
  constructor(versions: readonly string[], validator: Validator, cluster: ClusterOptions) {
    this.#validator = validator;
    this.#cluster = cluster;
    this.#versions = versions;
  }

  examine(documents: readonly Rendered[], scenario: Scenario): Found[] {
    const { namespace, kubeVersion = this.#cluster.kubeVersion } = scenario;
    const all = documents.map(({ data }) => data);
    for (const data of all) this.#validator.learn(data);
    const together = this.#validator.validateTogether(all, { namespace, versions: this.#versions });
    return documents.flatMap((document, index) =>
      [...document.problems, ...this.#problemsOf(document.data, kubeVersion), ...(together[index] ?? [])].map(
        (problem: SchemaProblem) => ({
          id: JSON.stringify([index, problem.code, problem.path]),
          document,
          problem,
        }),
      ),
    );
  }

  #problemsOf(data: unknown, kubeVersion: string | undefined): readonly SchemaProblem[] {
    if (data === undefined) return [];
    return remember(this.#problems, JSON.stringify([kubeVersion, data]), () => {
      for (const type of this.#validator.unchecked(data)) this.unchecked.add(type);
      return this.#validator.validate(data, { ...this.#cluster, kubeVersion });
    });
  }
}
