import { type AnyNode, type Documents, documents, type HelmgenError } from "@helmgen/core";
import type { Analysis } from "./analysis/types.js";
import { templateOf } from "./constructs/named.js";
import { fragileIn } from "./lower/fragile.js";
import { gather, lowerBody } from "./lower/includes.js";
import { lower } from "./lower/nodes.js";
import type { Owner } from "./lower/registry.js";
import { Registry } from "./lower/registry.js";
import { topScope } from "./lower/scope.js";
import { fileText } from "./lower/text.js";
import { toTerm } from "./model/convert.js";
import { forOutsideCallers } from "./model/include.js";
import { FIND_OVERRIDDEN } from "./overridden.js";
import { simplifierFor } from "./simplify/for-chart.js";
import type { Simplifier } from "./simplify/simplify.js";
import { withinStack } from "./too-deep.js";
import type { AnyValues } from "./typing/shape.js";
import type { Text } from "./typing/templated.js";

export type { Analysis, Formula } from "./analysis/types.js";
export { outline } from "./lower/outline.js";
export { defaultOf } from "./values/default-of.js";

/**
 * For tools that test charts: finds the branches of a chart's templates, and what becomes of its values. `templates`
 * holds trees and texts, under any names. The code is loaded on the first call, so that a build does not pay for it.
 */
export async function analyse(
  templates: Readonly<Record<string, unknown>>,
  options: CompilerOptions,
): Promise<Analysis> {
  const loaded = await import("./analysis/analyse.js");
  return withinStack(() => loaded.analyse(templates, options));
}

/** The chart that a `Compiler` works for. */
export interface CompilerOptions {
  /** Comes before the name of each named template, with a dot. */
  readonly prefix: string;
  /** The chart's values. A reference to any others is an error. */
  readonly values?: AnyValues | undefined;
  /** The keys of the values into which Helm merges those of other charts, as for `valuesSchema()`. */
  readonly subcharts?: readonly string[] | undefined;
}

/** For tools that write whole charts: lowers the templates of one chart, and gathers the named templates they use. */
export class Compiler {
  readonly #registry: Registry;
  readonly #simplifier: Simplifier;
  readonly #valuesWarnings: readonly HelmgenError[];

  constructor(options: CompilerOptions) {
    const { simplifier, values } = simplifierFor(options);
    this.#simplifier = simplifier;
    const { [FIND_OVERRIDDEN]: findOverridden } = options as { [FIND_OVERRIDDEN]?: Owner["findOverridden"] };
    this.#registry = new Registry({ prefix: options.prefix, values, findOverridden });
    this.#valuesWarnings = values?.warnings ?? [];
  }

  /** One YAML template as a tree of core nodes alone. An array gives several documents. `name` is its file below templates/. */
  document(tree: unknown, name?: string): AnyNode {
    return withinStack(() => {
      const term = this.#simplifier.term(toTerm(tree), name);
      return lower(term, { ...topScope(this.#registry), fragile: fragileIn(term) }, "document");
    });
  }

  /** The source of one text template, such as NOTES.txt. */
  text(template: Text): string {
    return withinStack(() =>
      fileText(this.#simplifier.term(toTerm(template), "NOTES.txt", true), topScope(this.#registry)),
    );
  }

  /** Gathers what `define()` returned though no template calls it, as a library chart must. */
  gather(named: (args: never) => unknown): void {
    const [template, scope] = [templateOf(named), topScope(this.#registry)];
    withinStack(() => {
      const name = gather(this.#simplifier.template(template), scope);
      const outside = forOutsideCallers(template);
      if (outside) this.#registry.extend(name, lowerBody(this.#simplifier.template(outside), scope));
    });
  }

  /** The named templates gathered so far, sorted by name. */
  definitions(): Documents {
    return documents(...this.#registry.definitions());
  }

  /** The files below templates/ that `checksum()` has named so far, which the chart must have. */
  checksummed(): string[] {
    return [...this.#registry.files];
  }

  /** What is allowed but will probably not render as its author means, in the values and the templates so far. */
  warnings(): HelmgenError[] {
    return [
      ...this.#valuesWarnings,
      ...this.#registry.warnings,
      ...this.#simplifier.warnings(this.#registry.files),
    ];
  }
}
