import type { Path } from "@helmgen/core";
import { isTruthy } from "@helmgen/template/internal";
import { getAt, isContainer, isRecord, startsWith, stepsOf, traverse } from "../../data.js";
import type { Use } from "../../explore/formulas.js";
import type { InputSpace } from "../../explore/input-space.js";
import { coalesce } from "../../explore/inputs.js";
import type { Scenario } from "../../helm/scenario.js";
import { minorOf } from "../../validate/api-versions.js";
import type { Reading } from "../../written/read-chart.js";
import { anyItem, overlaps } from "../printed.js";
import { inputOf, type Setting } from "./changes.js";
import { isBlank, neededValue } from "./needs.js";
import type { Symptom } from "./renders.js";

/** Helm 3.0 took Kubernetes 1.13 and later. */
const OLDEST_MINOR = 13;

/**
 * Tells the chart's faults from those of the values that the search made up.
 *
 * To get into every branch, the search also removes defaults and gives values of which it is not sure. A fault counts
 * only if an installer might give all that it takes, and if it lies in what the template wrote, not in a sample.
 */
export class Plausibility {
  readonly #reading: Reading;
  readonly #space: InputSpace;
  readonly #landed: readonly Use[];

  constructor(reading: Reading, space: InputSpace) {
    this.#reading = reading;
    this.#space = space;
    this.#landed = reading.uses.filter(({ field, input }) => field && input[0] === "Values");
  }

  /** Whether a setting takes a default away, which may be all that is wrong. */
  empties({ path: [root, ...keys], value }: Setting): boolean {
    if (root !== "values" || typeof value === "boolean") return false;
    return value === null || (!isTruthy(value) && isTruthy(getAt(this.#reading.defaults, keys)));
  }

  /** Whether a setting is a value that the search made up, and no switch or word that the templates name. */
  isSample({ path: [root, ...keys], value }: Setting): boolean {
    if (root !== "values" || value === null) return false;
    if (isContainer(value)) return stepsOf(value).some((step) => typeof getAt(value, [step]) !== "boolean");
    const isSwitch = (): boolean => {
      const preset = getAt(this.#reading.defaults, keys);
      return (
        typeof preset === "boolean" ||
        !this.#space.targets.usesOf(["Values", ...keys]).some(({ field }) => field)
      );
    };
    return typeof value === "boolean" ? !isSwitch() : !this.#reading.isNamed(["Values", ...keys], value);
  }

  /** Whether a setting is that of a cluster older than any that Helm 3 has served. */
  isAncient({ path: [root], value }: Setting): boolean {
    return root === "kubeVersion" && Number(minorOf(`${value}`)) < OLDEST_MINOR;
  }

  /** Whether a setting has a null among its items, or the text that Helm deletes. Only a guard leads the search to those. */
  isFarFetched({ value }: Setting): boolean {
    let found = JSON.stringify([value]).includes("<no value>");
    traverse(value, (part) => (found ||= Array.isArray(part) && part.includes(null)));
    return found;
  }

  /** Whether a sample does not suit a field that it lands in. */
  misfits(setting: Setting): boolean {
    const { targets } = this.#space;
    if (setting.value === true && this.#isNoSwitch(inputOf(setting))) return true;
    if (!this.isSample(setting)) return false;
    let problems = Number(targets.hasUnknownTarget(inputOf(setting)));
    traverse(setting.value, (part, path) => (problems += targets.problemCount(path, part)), inputOf(setting));
    return problems > 0;
  }

  /**
   * Whether the faulty field is plainly a part of one of the samples among `settings`. These may be many more than the
   * symptom takes, so to land near it says nothing.
   */
  isPartOfSample({ problem, document }: Symptom, settings: readonly Setting[]): boolean {
    // No sample has a key twice, even where the template's map comes out equal to one.
    if (problem.code === "REPEATED_KEY") return false;
    const parts = new Set<string>();
    for (const { value } of settings.filter((setting) => this.isSample(setting)))
      traverse(value, (part) => typeof part !== "boolean" && !isBlank(part) && parts.add(canonical(part)));
    const holders = problem.path.map((_, index) => getAt(document?.data, problem.path.slice(0, index + 1)));
    // A key that the template wrote may be wrong whatever it holds.
    if (problem.code === "UNKNOWN_FIELD") holders.pop();
    return holders.some((holder) => typeof holder !== "number" && parts.has(canonical(holder)));
  }

  /** Whether a problem is about a field that holds one of the samples that it takes, or a part of one. */
  liesInSample(symptom: Symptom, settings: readonly Setting[]): boolean {
    const { problem, document } = symptom;
    const samples = settings.filter((setting) => this.isSample(setting));
    if (!document)
      return (
        problem.code === "HELM_FAILED" && samples.some((sample) => this.#breaks(sample, problem.message))
      );
    if (settings.some((setting) => this.#conflictsInValues(symptom, setting))) return true;
    // A word that a condition names may be meant for another field.
    const faulty = getAt(document.data, problem.path);
    if (problem.allowed && settings.some(({ value }) => value === faulty)) return true;
    const isOfKey = problem.code === "UNKNOWN_FIELD" || problem.code === "REPEATED_KEY";
    if (isOfKey && samples.some(({ value }) => hasKeyInText(value, `${problem.path.at(-1)}`))) return true;
    const own = problem.missing ? [...problem.path, problem.missing] : problem.path;
    const fields = [own, ...(problem.involves ?? []).map(({ path }) => path)].map(anyItem);
    const isLack = !isOfKey && isBlank(getAt(document.data, own));
    const uses = this.#usesIn(symptom).filter((use) => {
      const place = anyItem(use.field?.path ?? []);
      if (problem.involves || isLack) return fields.some((field) => overlaps(field, place));
      return startsWith(fields[0] ?? [], place) && (!isOfKey || problem.path.length > place.length);
    });
    const lands = (sample: Setting): Use[] =>
      uses.filter(({ input }) => overlaps(anyItem(input), inputOf(sample)));
    // Other values may land in the same map or list, so the sample must also hold what the problem is about.
    // Through `tpl`, a key with an action in it may have become any.
    const isHeld = (sample: Setting): boolean =>
      !!problem.involves ||
      !isContainer(sample.value) ||
      !isOfKey ||
      keysIn(sample.value).some((key) => key === String(problem.path.at(-1)) || key.includes("{{"));
    const words = problem.message.match(/\bs\d+\b/g) ?? [];
    return samples.some(
      (sample) =>
        (lands(sample).length > 0 && isHeld(sample)) ||
        words.some((word) => JSON.stringify(sample.value).includes(word)),
    );
  }

  /** The value that is empty by default and that a problem comes from, if there is one. It waits for the installer. */
  unfilled(symptom: Symptom, { values }: Scenario): Path | undefined {
    const seen = coalesce(values, this.#reading.defaults);
    return neededValue(symptom, this.#usesIn(symptom), this.#space.targets, seen);
  }

  /** The uses that may have had a part in a symptom. */
  usesNear(symptom: Symptom): Use[] {
    const field = anyItem(symptom.problem.path);
    return this.#usesIn(symptom).filter((use) => overlaps(anyItem(use.field?.path ?? []), field));
  }

  /** A default of `false` may stand for a name, a number or a collection that is not given. */
  #isNoSwitch(input: Path): boolean {
    const { targets } = this.#space;
    const isName = ({ field, through }: Use): boolean =>
      !!field && (through.includes("printf") || /name$/i.test(`${field.path.at(-1)}`));
    const isRefused = targets
      .of(input)
      .some(
        (target) =>
          target.isWhole && [true, "word"].every((value) => targets.problems(target, value).length > 0),
      );
    return isRefused || targets.keysReadIn(input).length > 0 || targets.usesOf(input).some(isName);
  }

  /** Whether a setting conflicts with a default beside it, in a map that the template only passes on. */
  #conflictsInValues({ problem, document }: Symptom, { path: [, ...keys] }: Setting): boolean {
    const isInvolved = problem.involves?.some(({ path }) => path.at(-1) === keys.at(-1)) ?? false;
    const neighbour = getAt(this.#reading.defaults, [...keys.slice(0, -1), ...problem.path.slice(-1)]);
    return isInvolved && neighbour !== undefined && neighbour === getAt(document?.data, problem.path);
  }

  #usesIn({ document }: Symptom): readonly Use[] {
    return (
      this.#reading.usesByTemplate
        .get(document?.template ?? "")
        ?.filter(({ input }) => input[0] === "Values") ?? this.#landed
    );
  }

  /** An action that fails on a value may have wanted another type or more keys, unless it fails on a path of its own. */
  #breaks(sample: Setting, message: string): boolean {
    const keys = /at <[$\w.]*\.Values\.([\w.]+)>: nil pointer/.exec(message)?.[1]?.split(".");
    if (keys) return overlaps(keys, sample.path.slice(1));
    return !/no template|not defined|wrong number of args|can't evaluate field (?:Values|Release|Chart|Capabilities|Files|Template)\b|evaluating interface \{\}\.(?:Values|Release|Chart)\b/.test(
      message,
    );
  }
}

/** Helm prints the keys of a map in order. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    isRecord(part) ? stepsOf(part).map((key) => [key, part[key]]) : part,
  );
}

function keysIn(value: unknown): string[] {
  const keys: string[] = [];
  traverse(value, (_, path) => keys.push(String(path.at(-1))));
  return keys;
}

/** A sample may be a text of YAML. */
function hasKeyInText(value: unknown, key: string): boolean {
  const lines: string[] = [];
  traverse(value, (part) => typeof part === "string" && lines.push(...part.split("\n")));
  return lines.some((line) => line.startsWith(`${key}: `));
}
