import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { isTruthy, textOf } from "@helmgen/template/internal";
import { childOf, isContainer, isRecord, stepsOf } from "../data.js";
import { isBuiltIn } from "../validate/built-in.js";
import type { Steps } from "./formulas.js";
import { MODEL_TOOLS, traitsOf, UNKNOWN } from "./functions.js";
import { aliasOf, type Inputs } from "./inputs.js";

/** The members of the input at `path` that have been decided on, and so may change no more. */
export interface Decisions {
  readonly path: Path;
  readonly members: Map<string | number, Decisions>;
}

/** An input that a formula reads and that has not been decided on. */
export class Undecided {
  constructor(
    readonly parent: Decisions,
    readonly step: string | number,
  ) {}
}

/** Works out formulas for some inputs. */
export class Evaluation {
  /** The decisions that the results so far rest on. */
  readonly read: Decisions[] = [];
  /** Once there is one, the work ends and results mean nothing. To throw it would take longer than all else. */
  undecided: Undecided | undefined;
  readonly #inputs: Inputs;
  /** What is decided in each list or map that was read from the inputs, so that reading its members counts too. */
  readonly #decisions = new Map<unknown, Decisions>();
  #item: number;
  /** Formulas share their parts. These hold for the current item. */
  #results = new Map<Formula, unknown>();

  /** Each loop is at its item number `item`, or else its last. Without `decided`, all inputs count as decided. */
  constructor(inputs: Inputs, item: number, decided?: Decisions) {
    this.#inputs = inputs;
    this.#item = item;
    if (decided) this.#decisions.set(inputs, decided);
  }

  holds(formula: Formula): boolean | typeof UNKNOWN {
    const value = this.value(formula);
    return value === UNKNOWN ? value : isTruthy(value);
  }

  readonly value = (formula: Formula): unknown => {
    if (this.undecided) return UNKNOWN;
    switch (formula.kind) {
      case "constant":
        return formula.value ?? undefined;
      case "opaque":
        return UNKNOWN;
      case "input":
        return this.#input(formula.path);
      case "call": {
        if (this.#results.has(formula)) return this.#results.get(formula);
        const result = this.#lazy(formula.name, formula.args);
        this.#results.set(formula, result);
        return result;
      }
    }
  };

  #input(path: Steps): unknown {
    const alias = aliasOf(path);
    if (alias) return alias.from ? alias.derive(this.#input(alias.from)) : UNKNOWN;
    const start = this.read.length;
    const value = path.reduce(this.#child, this.#inputs);
    // Only where the way ends counts: whatever holds that input could hold it with any value.
    const last = this.read.length > start ? this.read.pop() : undefined;
    while (this.read.length > start) this.read.pop();
    if (last) this.read.push(last);
    return value;
  }

  readonly #child = (parent: unknown, wanted: Steps[number] | undefined): unknown => {
    if (parent === UNKNOWN) return parent;
    const step = wanted ?? this.#current(parent);
    if (step === undefined || !isContainer(parent) || Array.isArray(parent) !== (typeof step === "number"))
      return undefined;
    const [child, above] = [childOf(parent, step) ?? undefined, this.#decisions.get(parent)];
    if (!above || (typeof step === "number" && child === undefined)) return child;
    const decisions = above.members.get(step);
    if (!decisions) {
      this.undecided ??= new Undecided(above, step);
      return UNKNOWN;
    }
    this.read.push(decisions);
    if (isContainer(child)) this.#decisions.set(child, decisions);
    return child;
  };

  #current(collection: unknown): string | number | undefined {
    const steps = stepsOf(collection);
    return steps[this.#item] ?? steps.at(-1);
  }

  /** These work out only the arguments that they need. */
  #lazy(name: string, args: readonly Formula[]): unknown {
    const [first, second, third] = args as [Formula, Formula, Formula];
    switch (name) {
      case "and":
      case "or":
      case "coalesce":
        return this.#junction(args, name !== "and");
      case "default":
        return this.#junction([second, first], true);
      case "if":
        return this.#choose(first, second, third);
      case "each":
        return this.#each(first, second);
      case "field":
      case "index":
        return this.#field(first, second);
      case "Has": {
        const version = this.value(second);
        // `helm template` always has Kubernetes' own versions.
        if (version === UNKNOWN || isBuiltIn(textOf(version))) return UNKNOWN;
        return this.#child(this.value(first), textOf(version)) === true;
      }
      default:
        return this.#call(name, args.map(this.value));
    }
  }

  #call(name: string, values: readonly unknown[]): unknown {
    const [first] = values;
    if (name === "list") return values.filter((value) => value !== undefined);
    if (name === "dict") return dict(values);
    if (values.includes(UNKNOWN)) return UNKNOWN;
    switch (name) {
      case "item":
        return this.#child(first, null);
      case "key":
        return this.#current(first);
      case "first":
      case "last":
        return this.#child(first, stepsOf(first).at(name === "first" ? 0 : -1) ?? 0);
      case "concat":
        return values.flatMap((list) => stepsOf(list).map((step) => this.#child(list, step)));
      case "merge":
        return Object.assign({}, ...values.filter(isRecord).reverse());
      default: {
        const { model } = traitsOf(name);
        return model ? model(values, MODEL_TOOLS) : UNKNOWN;
      }
    }
  }

  /** The first operand whose truth is `decisive`, or else the last. */
  #junction(operands: readonly Formula[], decisive: boolean): unknown {
    let result: unknown = !decisive;
    for (const operand of operands) {
      const value = this.value(operand);
      if (value !== UNKNOWN && isTruthy(value) === decisive) return value;
      if (result !== UNKNOWN) result = value;
    }
    return result;
  }

  #choose(condition: Formula, yes: Formula, no: Formula): unknown {
    const holds = this.holds(condition);
    return holds === UNKNOWN ? holds : this.value(holds ? yes : no);
  }

  #field(of: Formula, key: Formula): unknown {
    // A key that no part has yet could still be given to one.
    if (of.kind === "call" && of.name.startsWith("merge")) {
      const parts = of.name === "merge" ? of.args : of.args.toReversed();
      const part = parts.find((each) => this.#field(each, key) !== undefined);
      return part && this.#field(part, key);
    }
    const step = this.value(key);
    return step === UNKNOWN
      ? step
      : this.#child(this.value(of), typeof step === "number" ? step : textOf(step));
  }

  #each(over: Formula, body: Formula): unknown {
    const [collection, outer, known] = [this.value(over), this.#item, this.#results];
    if (collection === UNKNOWN) return collection;
    const results = stepsOf(collection).map((_, index) => {
      [this.#item, this.#results] = [index, new Map()];
      return this.value(body);
    });
    [this.#item, this.#results] = [outer, known];
    if (results.includes(UNKNOWN)) return UNKNOWN;
    return results.some(isRecord) ? Object.assign({}, ...results) : results.flatMap((result) => result ?? []);
  }
}

function dict(pairs: readonly unknown[]): unknown {
  const entries = pairs.flatMap((value, index) =>
    index % 2 && value !== undefined ? [[pairs[index - 1], value]] : [],
  );
  return entries.some(([key]) => key === UNKNOWN) ? UNKNOWN : Object.fromEntries(entries);
}
