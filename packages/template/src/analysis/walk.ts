import { comparison, concat, literal, negation, nilTest } from "../model/make.js";
import { binding, isComputed } from "../model/structure.js";
import type { Call, Include, Logic, Loop, Term, Variable } from "../model/terms.js";
import { subterms } from "../model/traverse.js";
import { firstWord } from "../syntax/fragments.js";
import type { Describer } from "./describe.js";
import { apply, constant } from "./formulas.js";
import { actionFormula, actionsOf } from "./handwritten.js";
import { bound, guarded, isSilent, mark, rounds, SILENT } from "./probe.js";
import type { Branch, Formula, Spot, Stop } from "./types.js";

/** Where the walk is, and how it got there. */
export interface Position {
  readonly spot: Spot;
  readonly describer: Describer;
  readonly conditions: readonly Formula[];
  /** The indexes of the branches that it is in. */
  readonly branches: readonly number[];
}

/** Goes through templates as Helm would, but every way at once. Each step gives the probe for what it has seen. */
export class Walk {
  readonly branches: (Branch & { routes: Formula[][] })[] = [];
  readonly stops: Stop[] = [];
  /** A term is one branch for each arm, however often it is used. */
  readonly #indexes = new Map<Term, Map<string, number>>();

  visit(term: Term, outer: Position): Term {
    const own =
      term.kind === "native" ? term.node.attributes : term.kind === "annotated" ? term.attributes : term;
    const at = step(outer, undefined, own?.origin);
    switch (term.kind) {
      case "choice":
        return this.#choice(term, term.condition, term.body, term.otherwise, at);
      case "call":
        return this.#call(term, at);
      case "fallback": {
        const { value, other, test } = term;
        const isString = test === "set" && value.type.kind === "string";
        return this.#choice(term, isString ? value : nilTest(test, value), value, other, at);
      }
      case "reduce":
        return this.visit(binding(term.result, term.initial, term.steps), at);
      case "logic":
        return this.#logic(term, at);
      case "loop":
        return this.#loop(term, at);
      case "include":
        return this.#include(term, at);
      case "binding": {
        const body = this.visit(term.body, { ...at, describer: at.describer.inside(term) });
        return concat([this.visit(term.value, at), bound(term.variable, term.value, body)]);
      }
      case "mapping":
        return concat(
          term.members.flatMap(({ key, value, origin }) => {
            const inner = step(at, typeof key === "string" ? key : key && "*", origin);
            return [...(isComputed(key) ? [key] : []), value].map((part) => this.visit(part, inner));
          }),
        );
      case "list":
        return concat(
          term.items.map((item, index) => this.visit(item, step(at, index, term.origins?.[index]))),
        );
      case "statement":
        if (!term.variable) this.#stop(term.value, at);
        return this.#parts(term, at);
      case "annotated":
        return this.#handwritten(term, term.attributes.block ? [term.attributes.block] : [], at);
      case "native":
        return this.#handwritten(term, actionsOf(term.node), at);
      // It runs in a subchart, with that chart's values.
      case "override":
        return SILENT;
      default:
        return this.#parts(term, at);
    }
  }

  #parts(term: Term, at: Position): Term {
    return concat(subterms(term).map((part) => this.visit(part, at)));
  }

  #choice(term: Term, condition: Term, body: Term, otherwise: Term | undefined, at: Position): Term {
    if (condition.kind === "literal") return this.visit((condition.value ? body : otherwise) ?? SILENT, at);
    const subject = at.describer.formula(condition);
    const before = this.visit(condition, at);
    const arm = (name: "true" | "false", test: Formula, content: Term | undefined): Term => {
      const [marker, inner] = this.#branch(term, name, subject, assuming(at, test));
      const isSeen = content === (condition.kind === "nilTest" ? condition.of : condition);
      return concat([marker, content && !isSeen ? this.visit(content, inner) : SILENT]);
    };
    return concat([
      before,
      guarded(condition, arm("true", subject, body), arm("false", apply("not", subject), otherwise)),
    ]);
  }

  #call(term: Call, at: Position): Term {
    const [message, value] = term.args as [Term, Term];
    if (term.callee.name === "required")
      this.#stop(message, assuming(at, apply("not", apply("set", at.describer.formula(value)))));
    return this.#parts(term, at);
  }

  #logic({ operator, operands }: Logic, at: Position): Term {
    const from = (index: number, position: Position): Term => {
      const operand = operands[index];
      if (!operand) return SILENT;
      const goesOn = operator === "or" ? negation(operand) : operand;
      const own = this.visit(operand, position);
      return concat([
        own,
        guarded(goesOn, from(index + 1, assuming(position, at.describer.formula(goesOn)))),
      ]);
    };
    return from(0, at);
  }

  #loop(term: Loop, at: Position): Term {
    const over = at.describer.collection(term);
    const before = this.visit(term.over, at);
    const arm = (name: "none" | "several", operator: "lt" | "gt"): Term => {
      const test = apply(operator, apply("len", over), constant(1));
      const [marker] = this.#branch(term, name, over, assuming(at, test));
      return guarded(comparison(operator, rounds(term), literal(1)), marker);
    };
    const arms = [arm("none", "lt"), arm("several", "gt")];
    const body = this.visit(term.body, { ...assuming(at, over), describer: at.describer.inside(term) });
    return concat([before, ...arms, isSilent(body) ? body : { ...term, body }]);
  }

  #include(term: Include, at: Position): Term {
    const before = this.#parts(term, at);
    let body = this.visit(term.template.body, { ...at, describer: at.describer.inside(term) });
    for (const [name, arg] of term.args) {
      const parameter = term.template.parameters.get(name) as Variable;
      const isText = parameter.type.kind === "string" && !parameter.type.nullable;
      body = bound(parameter, isText ? concat([arg]) : arg, body);
    }
    return concat([before, body]);
  }

  /** Hand-written actions may move the dot or declare variables, so nothing below them is probed. */
  #handwritten(term: Term, actions: readonly string[], at: Position): Term {
    let inner = at;
    for (const [index, action] of actions.entries()) {
      const subject = actionFormula(action);
      for (const arm of firstWord(action) === "range"
        ? (["none", "several"] as const)
        : (["true", "false"] as const))
        this.#branch(term, arm, subject, assuming(at, subject), index);
      inner = assuming(inner, subject);
    }
    const probe = this.#parts(term, inner);
    return actions.length > 0 ? SILENT : probe;
  }

  #branch(term: Term, arm: Branch["arm"], subject: Formula, at: Position, action = 0): [Term, Position] {
    const indexes = this.#indexes.get(term) ?? new Map<string, number>();
    const index =
      indexes.get(arm + action) ?? this.branches.push({ ...at.spot, arm, subject, routes: [] }) - 1;
    this.#indexes.set(term, indexes.set(arm + action, index));
    this.branches[index]?.routes.push([...at.conditions]);
    return [mark(index), { ...at, branches: [...at.branches, index] }];
  }

  #stop(message: Term, { spot, conditions, branches, describer }: Position): void {
    this.stops.push({ ...spot, conditions, branches, message: describer.formula(message) });
  }
}

function assuming(at: Position, condition: Formula): Position {
  return { ...at, conditions: [...at.conditions, condition] };
}

function step(at: Position, key: string | number | undefined, origin = at.spot.origin): Position {
  const { spot } = at;
  return { ...at, spot: { ...spot, origin, path: key === undefined ? spot.path : [...spot.path, key] } };
}
