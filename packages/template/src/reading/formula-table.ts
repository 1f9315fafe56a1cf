import type { Formula, Steps } from "../analysis/types.js";
import { isTruthy } from "../functions/models.js";
import { remember } from "../model/remember.js";

/** The result of a call, if that is known and the same for all inputs. */
export type Fold = (call: Call) => { readonly value: unknown } | undefined;

/**
 * Makes formulas, each only once, and works out at once what does not depend on the inputs. Equal formulas are thus
 * the same object, so a named template is read once for each argument, however often it is called.
 */
export class FormulaTable {
  readonly #formulas = new Map<string, Formula>();
  readonly #ids = new Map<Formula, number>();
  readonly nil: Formula = this.constant(null);
  readonly empty: Formula = this.constant("");
  readonly #fold: Fold;

  constructor(fold: Fold) {
    this.#fold = fold;
  }

  constant(value: unknown): Formula {
    return this.#once(`=${JSON.stringify(value ?? null)}`, { kind: "constant", value: value ?? null });
  }

  input(path: Steps): Formula {
    return this.#once(JSON.stringify(path), { kind: "input", path });
  }

  opaque(reason: string, args: readonly Formula[] = []): Formula {
    return this.#once(`?${reason}(${this.keyOf(args)}`, { kind: "opaque", reason, args });
  }

  call(name: string, ...args: readonly Formula[]): Formula {
    const formula: Call = { kind: "call", name, args };
    const fixed = this.#fold(formula);
    return fixed ? this.constant(fixed.value) : this.#once(`${name}(${this.keyOf(args)}`, formula);
  }

  /** This table's own formula for one that was made elsewhere. */
  adopt(formula: Formula): Formula {
    if (formula.kind === "constant") return this.constant(formula.value);
    if (formula.kind === "input") return this.input(formula.path);
    const args = formula.args.map((arg) => this.adopt(arg));
    return formula.kind === "call" ? this.call(formula.name, ...args) : this.opaque(formula.reason, args);
  }

  /** The same for the same formulas. */
  keyOf(formulas: readonly Formula[]): string {
    return formulas.map((formula) => this.#ids.get(formula)).join();
  }

  not(operand: Formula): Formula {
    const truth = truthOf(operand);
    return truth === undefined ? this.call("not", operand) : this.constant(!truth);
  }

  choice(condition: Formula, yes: Formula, no: Formula): Formula {
    const truth = yes === no || truthOf(condition);
    return truth === undefined ? this.call("if", condition, yes, no) : truth ? yes : no;
  }

  /** Go's `and` and `or`, which give the first operand that decides, or else the last. */
  junction(name: "and" | "or", operands: readonly Formula[]): Formula {
    const decisive = operands.findIndex((operand) => truthOf(operand) === (name === "or"));
    const reached = decisive < 0 ? operands : operands.slice(0, decisive + 1);
    const open = reached.filter((each, index) => index === reached.length - 1 || truthOf(each) === undefined);
    return open.length > 1 ? this.call(name, ...open) : (open[0] ?? this.constant(name === "and"));
  }

  text(parts: readonly Formula[]): Formula {
    const kept = parts.filter((part) => part !== this.empty);
    const [only] = kept;
    return kept.length === 1 && isCall(only, "text") ? only : this.call("text", ...kept);
  }

  #once(key: string, formula: Formula): Formula {
    return remember(this.#formulas, key, () => {
      this.#ids.set(formula, this.#ids.size);
      return formula;
    });
  }
}

export type Call = Extract<Formula, { kind: "call" }>;

export function isCall(formula: Formula | undefined, name: string): formula is Call & { name: never } {
  return formula?.kind === "call" && formula.name === name;
}

/** Whether a formula is true, if that is the same for all inputs. */
export function truthOf(formula: Formula): boolean | undefined {
  if (formula.kind === "constant") return isTruthy(formula.value);
  if (formula.kind !== "call") return undefined;
  if (formula.name === "dict" || formula.name === "list") return true;
  if (formula.name === "and") return truthOf(formula.args.at(-1) as Formula) === false ? false : undefined;
  const isJoined = ["or", "text", "merge", "concat"].includes(formula.name);
  const isFilled = (part: Formula): boolean => part.kind === "constant" && isTruthy(part.value);
  return (isJoined && formula.args.some(isFilled)) || undefined;
}
