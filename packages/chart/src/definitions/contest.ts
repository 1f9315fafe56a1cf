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
export class Contest {
  /** `rivals` are in order of precedence, and `variants` gives equal numbers to those that render alike. */
  constructor(
    readonly name: string,
    readonly rivals: readonly Definition[],
    readonly calls: readonly Mention[],
    readonly variants: ReadonlyMap<Definition, number>,
  ) {}

  /** The mentions that need a new name, each with the first definition of the variant that it stands for. */
  renames(): Map<Mention, Definition> {
    const renames = new Map<Mention, Definition>();
    if (!this.#isSeparable() || !this.calls.some(({ file }) => this.#threatTo(file.chart))) return renames;
    const add = (mention: Mention, definition: Definition | undefined): void => {
      const first = this.rivals.find((rival) => this.#areAlike(rival, definition));
      if (first && !this.#areAlike(first, this.#keeper())) renames.set(mention, first);
    };
    for (const call of this.calls) add(call, meantIn(call.file.chart, this.rivals));
    // A `block` is among the calls, and takes the name of what replaces it.
    const called = new Set(this.calls.map(({ name }) => name));
    for (const rival of this.rivals) if (!called.has(rival.name)) add(rival, rival);
    return renames;
  }

  /** The clashes that no new name settles. */
  clashes(templates: readonly TemplateFile[]): Clash[] {
    const callers = new Set(this.calls.map(({ file }) => file.chart));
    const isRenamed = this.renames().size > 0;
    return [...new Set(templates.map(({ chart }) => chart))].flatMap((chart) => {
      const meant = meantIn(chart, this.rivals);
      const threat = this.#threatTo(chart);
      const doubt = callers.has(chart) && meant && this.#doubtAbout(meant, chart, callers);
      if (meant && doubt) return { meant, other: doubt };
      if (!meant || !threat || (isRenamed && this.#areAlike(meant, this.#keeper()))) return [];
      const isAtRisk = (callers.has(chart) && !isRenamed) || this.#mayBeCalledIndirectly(chart, templates);
      return isAtRisk ? { meant, other: threat } : [];
    });
  }

  /** A different definition that Helm may take for a call in `chart`, as subcharts are switched on and off. */
  #threatTo(chart: LoadedChart): Definition | undefined {
    const meant = meantIn(chart, this.rivals);
    return this.rivals.find(
      (rival) =>
        meant &&
        !this.#areAlike(rival, meant) &&
        rival.file.chart !== meant.file.chart &&
        depthOf(rival) <= depthOf(meant),
    );
  }

  /** A different definition that the author of a call in `chart` may have meant just as well. */
  #doubtAbout(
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
    const isReplacedByChance = (rival: Definition): boolean =>
      !rival.isGenerated && rival.file.chart === chart && owner !== chart && callers.has(owner);
    return this.rivals.find(
      (rival) =>
        !this.#areAlike(rival, meant) && (isEquallyNear(rival.file.chart) || isReplacedByChance(rival)),
    );
  }

  #mayBeCalledIndirectly(chart: LoadedChart, templates: readonly TemplateFile[]): boolean {
    return (
      textOf(chart.files.get("values.yaml") ?? "")?.includes(this.name) ||
      templates.some((file) => file.chart === chart && mayCallIndirectly(file, this.name))
    );
  }

  /** The definition whose variant keeps the name: what packaged charts need, or else the one that Helm prefers. */
  #keeper(): Definition | undefined {
    return this.#pinned()[0] ?? this.rivals[0];
  }

  #isSeparable(): boolean {
    return this.#pinned().every((definition) => this.#areAlike(definition, this.#keeper()));
  }

  /** The definitions that packaged charts hold or call, which cannot be renamed. */
  #pinned(): (Definition | undefined)[] {
    const isPacked = ({ file }: Mention): boolean => file.chart.isPacked;
    const called = this.calls.filter(isPacked).map(({ file }) => meantIn(file.chart, this.rivals));
    return [...this.rivals.filter(isPacked), ...called];
  }

  #areAlike(a: Definition | undefined, b: Definition | undefined): boolean {
    return a !== undefined && b !== undefined && this.variants.get(a) === this.variants.get(b);
  }
}
