import { giveUp } from "../unconvertible.js";
import type { Change } from "./shared-changes.js";
import type { Include, Loop, Value } from "./values.js";

/** What evaluating one unit comes across. */
export interface Findings {
  readonly includes: Include[];
  readonly changes: Change[];
  /** Why the unit cannot be converted. Evaluation goes on, since its calls still count. */
  readonly obstacles: string[];
}

/** One declaration of a variable. */
export interface Slot {
  readonly name: string;
  value: Value;
}

type Place = Pick<Scope, "dot" | "loop" | "guards">;

/** The dot and the variables at one place in a template. */
export class Scope {
  readonly dot: Value;
  readonly loop: Loop | undefined;
  /** The conditions that are true here. */
  readonly guards: readonly Value[];
  readonly findings: Findings;
  readonly #slots: Slot[];

  constructor(findings: Findings, { dot, loop, guards }: Place, slots: Slot[] = [{ name: "$", value: dot }]) {
    this.dot = dot;
    this.loop = loop;
    this.guards = guards;
    this.findings = findings;
    this.#slots = slots;
  }

  /** All declarations in reach. */
  get slots(): readonly Slot[] {
    return this.#slots;
  }

  /** The scope of a block's body. What it declares ends with it, and what it assigns does not. */
  inner({ dot = this.dot, loop = this.loop, guards = this.guards }: Partial<Place> = {}): Scope {
    return new Scope(this.findings, { dot, loop, guards }, [...this.#slots]);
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
