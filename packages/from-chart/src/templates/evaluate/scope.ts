import { giveUp } from "../unconvertible.js";
import type { ValuesMerge } from "./merged-values.js";
import type { Include, Loop, Value } from "./values.js";

/** What evaluating one unit comes across. */
export interface Findings {
  readonly includes: Include[];
  /** What each operand gave. */
  readonly reads: Value[];
  readonly merges: ValuesMerge[];
  /** Why the unit cannot be converted. Evaluation goes on, since its calls still count. */
  readonly obstacles: string[];
}

/** One declaration of a variable. */
export interface Slot {
  readonly name: string;
  value: Value;
}

/** The dot and the variables at one place in a template. */
export class Scope {
  readonly dot: Value;
  readonly loop: Loop | undefined;
  readonly findings: Findings;
  readonly #slots: Slot[];

  constructor(dot: Value, findings: Findings, slots: Slot[] = [{ name: "$", value: dot }], loop?: Loop) {
    this.dot = dot;
    this.findings = findings;
    this.#slots = slots;
    this.loop = loop;
  }

  /** All declarations in reach. */
  get slots(): readonly Slot[] {
    return this.#slots;
  }

  /** The scope of a block's body. What it declares ends with it, and what it assigns does not. */
  inner(dot: Value = this.dot, loop: Loop | undefined = this.loop): Scope {
    return new Scope(dot, this.findings, [...this.#slots], loop);
  }

  find(name: string): Slot | undefined {
    return this.#slots.findLast((slot) => slot.name === name);
  }

  slot(name: string): Slot {
    return this.find(name) ?? giveUp(`it reads the variable ${name}, which is not declared`);
  }

  declare(name: string, value: Value): void {
    this.#slots.push({ name, value });
  }

  /** `value` under the name of a variable. Helm's context needs none. */
  named(name: string, value: Value): Value {
    if (value.kind === "context") return value;
    return { kind: "variable", name: name.slice(1), value, loop: this.loop };
  }
}
