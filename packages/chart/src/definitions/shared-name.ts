import { textOf } from "../loader/content.js";
import { type LoadedChart, lineage } from "../loader/load.js";
import type { TemplateFile } from "../loader/templates.js";
import { type Definition, type Mention, mayCallIndirectly } from "./find.js";
import { depthOf, meantIn } from "./scope.js";

/** Two different definitions of one name, between which Helm chooses in silence. */
export interface Clash {
  readonly meant: Definition;
  readonly other: Definition;
}

/** The definitions of one name, where some differ, and the calls of that name. */
export class SharedName {
  /** `candidates` are in order of precedence, and `variants` gives equal numbers to those that render alike. */
  constructor(
    readonly name: string,
    readonly candidates: readonly Definition[],
    readonly calls: readonly Mention[],
    readonly variants: ReadonlyMap<Definition, number>,
  ) {}

  /** The mentions that need a new name, each with the first definition of the variant that it stands for. */
  renames(): Map<Mention, Definition> {
    const renames = new Map<Mention, Definition>();
    if (!this.#isSeparable() || !this.calls.some(({ file }) => this.#wrongChoiceIn(file.chart)))
      return renames;
    const add = (mention: Mention, definition: Definition | undefined): void => {
      const first = this.candidates.find((candidate) => this.#areAlike(candidate, definition));
      if (first && !this.#areAlike(first, this.#keepingName())) renames.set(mention, first);
    };
    for (const call of this.calls) add(call, meantIn(call.file.chart, this.candidates));
    // A `block` is among the calls, and takes the name of what replaces it.
    const called = new Set(this.calls.map(({ name }) => name));
    for (const candidate of this.candidates) if (!called.has(candidate.name)) add(candidate, candidate);
    return renames;
  }

  /** The clashes that no new name settles. */
  clashes(templates: readonly TemplateFile[]): Clash[] {
    const callers = new Set(this.calls.map(({ file }) => file.chart));
    const isRenamed = this.renames().size > 0;
    return [...new Set(templates.map(({ chart }) => chart))].flatMap((chart) => {
      const meant = meantIn(chart, this.candidates);
      const wrongChoice = this.#wrongChoiceIn(chart);
      const alternative = callers.has(chart) && meant && this.#alternativeTo(meant, chart, callers);
      if (meant && alternative) return { meant, other: alternative };
      if (!meant || !wrongChoice || (isRenamed && this.#areAlike(meant, this.#keepingName()))) return [];
      const isAtRisk = (callers.has(chart) && !isRenamed) || this.#mayBeCalledIndirectly(chart, templates);
      return isAtRisk ? { meant, other: wrongChoice } : [];
    });
  }

  /** A different definition that Helm may take for a call in `chart`, as subcharts are switched on and off. */
  #wrongChoiceIn(chart: LoadedChart): Definition | undefined {
    const meant = meantIn(chart, this.candidates);
    return this.candidates.find(
      (candidate) =>
        meant &&
        !this.#areAlike(candidate, meant) &&
        candidate.file.chart !== meant.file.chart &&
        depthOf(candidate) <= depthOf(meant),
    );
  }

  /** A different definition that the author of a call in `chart` may have meant just as well. */
  #alternativeTo(
    meant: Definition,
    chart: LoadedChart,
    callers: ReadonlySet<LoadedChart>,
  ): Definition | undefined {
    const owner = meant.file.chart;
    const level = lineage(owner).length;
    const holder = lineage(chart).find((each) => lineage(owner).includes(each)) ?? chart;
    const isEquallyNear = (other: LoadedChart): boolean =>
      lineage(other).length === level && lineage(other).includes(holder);
    // A chart that calls its own hand-written template more likely shares the name by chance than overrides it.
    const isReplacedByChance = (candidate: Definition): boolean =>
      !candidate.isGenerated && candidate.file.chart === chart && owner !== chart && callers.has(owner);
    return this.candidates.find(
      (candidate) =>
        !this.#areAlike(candidate, meant) &&
        (isEquallyNear(candidate.file.chart) || isReplacedByChance(candidate)),
    );
  }

  #mayBeCalledIndirectly(chart: LoadedChart, templates: readonly TemplateFile[]): boolean {
    return (
      textOf(chart.files.get("values.yaml") ?? "")?.includes(this.name) ||
      templates.some((file) => file.chart === chart && mayCallIndirectly(file, this.name))
    );
  }

  /** The definition whose variant keeps the name: what packaged charts need, or else the one that Helm prefers. */
  #keepingName(): Definition | undefined {
    return this.#packed()[0] ?? this.candidates[0];
  }

  #isSeparable(): boolean {
    return this.#packed().every((definition) => this.#areAlike(definition, this.#keepingName()));
  }

  /** The definitions that packaged charts hold or call, which cannot be renamed. */
  #packed(): (Definition | undefined)[] {
    const isPacked = ({ file }: Mention): boolean => file.chart.isPacked;
    const called = this.calls.filter(isPacked).map(({ file }) => meantIn(file.chart, this.candidates));
    return [...this.candidates.filter(isPacked), ...called];
  }

  #areAlike(a: Definition | undefined, b: Definition | undefined): boolean {
    return a !== undefined && b !== undefined && this.variants.get(a) === this.variants.get(b);
  }
}
