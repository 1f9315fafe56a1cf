import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { startsWith } from "../../data.js";
import { Evaluation } from "../../explore/evaluate.js";
import { apply, inputsIn, inputsOf, isInLoop, type Steps, type Use } from "../../explore/formulas.js";
import { UNKNOWN } from "../../explore/functions.js";
import { fromScenario, type Inputs } from "../../explore/inputs.js";
import { MOST_ITEMS } from "../../explore/refusals.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Line } from "../../written/lines.js";
import type { Reading } from "../../written/read-chart.js";
import { anyItem, overlaps } from "../printed.js";
import { inputOf, type Setting, scenarioOf } from "./changes.js";

/** Where a symptom shows, as far as is known. */
export interface Place {
  /** The file that Helm was rendering, by the name that Helm gives it. */
  readonly template: string | undefined;
  /** The line that is at fault, and those that called it. */
  readonly lines: readonly Line[];
  /** The faulty field, and the uses in, above and below it. */
  readonly field?: Path;
  readonly uses: readonly Use[];
  readonly message: string;
  /** An action ended the render. */
  readonly isStop: boolean;
}

/** The settings of a scenario, by what they are likely to have to do with a symptom. */
export interface Suspects {
  /** The fewest with which Helm gets to the symptom's line, and to the end of the render. */
  readonly leading: readonly Setting[];
  /** All others, the likeliest first. */
  readonly others: readonly Setting[];
}

/**
 * Forecasts which settings a symptom takes, so that Helm has few guesses to confirm.
 *
 * The conditions around the faulty line say what leads there, and the settings that they can do without are dropped one
 * by one, with no render. The rest are ranked in rings: those that the line reads, those that land in the field, and all
 * that the file reads.
 */
export class Forecast {
  readonly #reading: Reading;
  readonly #defaults: Inputs;
  readonly #stops: readonly Formula[];

  constructor(reading: Reading, defaults: Inputs) {
    this.#reading = reading;
    this.#defaults = defaults;
    this.#stops = reading.stops.map(({ conditions }) => apply("and", ...conditions));
  }

  suspects(place: Place, settings: readonly Setting[], base: Scenario): Suspects {
    const inputsWith = (some: readonly Setting[]): Inputs =>
      fromScenario(scenarioOf(some, base), this.#defaults);
    const all = inputsWith(settings);
    const conditions = conditionsAt(place, all);
    const avoided = place.isStop ? [] : this.#avoidedBy(all, inputsWith([]));

    let [leading, wanted] = [[] as Setting[], conditions];
    for (let met: Formula[] | undefined = []; met; ) {
      wanted = [...wanted, ...met.map((stop) => apply("not", stop))];
      leading = settings.filter((setting) => isAmong(setting, wanted.flatMap(inputsIn)));
      for (const setting of leading.toReversed()) {
        const without = leading.filter((each) => each !== setting);
        if (holds(wanted, inputsWith(without))) leading = without;
      }
      const evaluation = new Evaluation(inputsWith(leading), 0);
      const stop = avoided.find((each) => evaluation.holds(each) === true);
      met = stop && avoided.splice(avoided.indexOf(stop), 1);
    }

    const rings = this.#rings(place, conditions, all);
    const distance = (setting: Setting): number => {
      if (setting.path[0] === "release" && place.message.includes(`${setting.value}`.slice(0, 20))) return -1;
      const ring = rings.findIndex((inputs) => isAmong(setting, inputs));
      return ring < 0 ? rings.length : ring;
    };
    const ranked = settings
      .filter((setting) => !leading.includes(setting))
      .map((setting) => ({ setting, distance: distance(setting) }));
    return { leading, others: ranked.sort((a, b) => a.distance - b.distance).map(({ setting }) => setting) };
  }

  /** Whether the line at which `shown` shows a symptom is not even printed in `scenario`. */
  rulesOut({ lines }: Place, shown: Scenario, scenario: Scenario): boolean {
    const isPrinted = (each: Scenario): boolean => {
      const inputs = fromScenario(each, this.#defaults);
      return !!lines.at(-1)?.routes.some((route) => holds(route, inputs));
    };
    return !isPrinted(scenario) && isPrinted(shown);
  }

  /** The stops that neither of two sets of inputs meets. */
  #avoidedBy(...both: Inputs[]): Formula[] {
    const evaluations = both.map((inputs) => new Evaluation(inputs, 0));
    return this.#stops.filter((stop) => evaluations.every((each) => each.holds(stop) !== true));
  }

  #rings({ template, lines, uses, isStop }: Place, conditions: Formula[], all: Inputs): Steps[][] {
    const evaluation = new Evaluation(all, 0);
    const [own = [], ...callers] = lines.map(({ results }) => inputsOf(results));
    const outermost = callers.at(-1) ?? own;
    const inFile = this.#reading.usesByTemplate.get(template ?? "") ?? [];
    const refusals = this.#reading.stops.flatMap(({ conditions, needs }) => (needs ? [] : conditions));
    return [
      own.filter((input) => outermost.some((other) => overlaps(input, other))),
      inputsOf(conditions.filter((condition) => evaluation.holds(condition) === UNKNOWN)),
      uses.map(({ input }) => input),
      [...outermost, ...inputsOf(isStop ? refusals : [])],
      inputsOf([...conditions, ...uses.flatMap((use) => use.conditions)]),
      [...inputsOf(inFile.flatMap((use) => use.conditions)), ...inFile.map(({ input }) => input)],
    ];
  }
}

/** What leads to a place. A named template's own routes may start at any of its callers, so a use at the field says more. */
function conditionsAt({ lines, uses, field = [] }: Place, inputs: Inputs): Formula[] {
  const [own = [], ...callers] = lines.map(
    ({ routes }) => routes.find((route) => holds(route, inputs)) ?? [],
  );
  const [nearest] = uses
    .filter((use) => callers.length > 0 && startsWith(anyItem(use.field?.path ?? []), anyItem(field)))
    .filter(({ conditions }) => holds(conditions, inputs))
    .sort((a, b) => a.conditions.length - b.conditions.length);
  return [...(nearest?.conditions ?? own), ...callers.flat()];
}

/** What only Helm can work out counts as met. */
function holds(conditions: readonly Formula[], inputs: Inputs): boolean {
  return Array.from({ length: isInLoop(conditions) ? MOST_ITEMS : 1 }).some((_, item) => {
    const evaluation = new Evaluation(inputs, item);
    return conditions.every((condition) => evaluation.holds(condition) !== false);
  });
}

function isAmong(setting: Setting, inputs: readonly Steps[]): boolean {
  const own = inputOf(setting);
  return inputs.some((input) => input.length > 1 && overlaps(input, own));
}
