import { functionOf, literal } from "../model/make.js";
import { codeOf } from "../model/native.js";
import { binding, isComputed, outcomes } from "../model/structure.js";
import type { Binding, Call, Include, Loop, Member, Native, Term, Variable } from "../model/terms.js";
import { apply, constant, NIL, OPAQUE, opaque, opaqueCode, select } from "./formulas.js";
import { actionFormula, actionsOf, handwritten, handwrittenPipeline } from "./handwritten.js";
import type { Formula } from "./types.js";

/** Turns terms into formulas, given what the variables in reach stand for. */
export class Describer {
  readonly #variables: ReadonlyMap<Variable, Formula>;
  readonly #known = new Map<Term, Formula>();

  constructor(variables: ReadonlyMap<Variable, Formula> = new Map()) {
    this.#variables = variables;
  }

  readonly formula = (term: Term): Formula => {
    const formula = this.#known.get(term) ?? this.#describe(term);
    this.#known.set(term, formula);
    return formula;
  };

  /** What a loop goes over, as a collection even if it is a count. */
  collection({ over, item, key }: Loop): Formula {
    return item === key ? apply("until", this.formula(over)) : this.formula(over);
  }

  /** The describer for the body of `term`. */
  inside(term: Loop | Binding | Include): Describer {
    if (term.kind === "include") {
      const { parameters } = term.template;
      return new Describer(
        new Map([...term.args].map(([name, arg]) => [parameters.get(name) as Variable, this.formula(arg)])),
      );
    }
    const variables = new Map(this.#variables);
    if (term.kind === "loop") {
      const over = this.collection(term);
      return new Describer(variables.set(term.key, apply("key", over)).set(term.item, select(over, null)));
    }
    const changes =
      term.body.kind === "loop" &&
      term.body.body.kind === "statement" &&
      term.body.body.variable === term.variable;
    const value = this.formula(term.value);
    return new Describer(variables.set(term.variable, changes ? opaque("reduce()", [value]) : value));
  }

  #describe(term: Term): Formula {
    const { formula } = this;
    switch (term.kind) {
      case "literal":
        return constant(typeof term.value === "bigint" ? Number(term.value) : term.value);
      case "root":
        return { kind: "input", path: term.name ? [term.name] : [] };
      case "variable":
        return this.#variables.get(term) ?? opaque(term.role);
      case "field":
        return select(formula(term.of), term.key);
      case "call":
        return this.#call(term);
      case "pipeline":
        return opaque(OPAQUE.pipeline, [handwrittenPipeline(term.source), ...term.holes.map(formula)]);
      case "parsed":
        if (term.header) return formula(term.text);
        return term.printed === "line" ? this.#line(term.text) : apply("fromYaml", formula(term.text));
      case "logic":
        return apply(term.operator, ...term.operands.map(formula));
      case "comparison":
        return apply(term.operator, formula(term.left), formula(term.right));
      case "nilTest":
        return apply(term.test, formula(term.of));
      case "concat":
        return apply("text", ...term.parts.map((part) => this.#around(part, "text")));
      case "mapping":
        return apply("merge", ...term.members.map((member) => this.#member(member)).reverse());
      case "merge":
        return apply("merge", ...term.parts.map(formula).reverse());
      case "list":
        return apply("concat", ...term.items.map((item) => this.#around(item, "list")));
      case "spread":
        return formula(term.of);
      case "choice":
        return apply("if", formula(term.condition), formula(term.body), formula(term.otherwise ?? ABSENT));
      case "fallback": {
        const [value, other] = [formula(term.value), formula(term.other)];
        const isString = term.test === "set" && term.value.type.kind === "string";
        return isString ? apply("default", other, value) : apply("if", apply(term.test, value), value, other);
      }
      // It is given the context, but what it reads there is up to the installer.
      case "tpl":
        return apply("tpl", formula(term.of));
      case "reduce":
        return opaque("reduce()", [formula(binding(term.result, term.initial, term.steps))]);
      case "loop": {
        const inner = this.inside(term);
        const body = term.type.kind === "list" ? inner.#around(term.body, "list") : inner.formula(term.body);
        return apply("each", this.collection(term), body);
      }
      case "binding":
        return this.inside(term).formula(term.body);
      case "include":
        return this.inside(term).formula(term.template.body);
      case "statement":
        return apply("fail", formula(term.value));
      case "override":
        return NIL;
      case "annotated":
        return under(term.attributes.block ? [term.attributes.block] : [], [formula(term.body)]);
      case "native":
        return this.#native(term);
    }
  }

  /** What a member gives to the list or text around it: a loop or a spread gives several pieces, all else one. */
  #around(term: Term, whole: "list" | "text"): Formula {
    if (!outcomes(term).some(({ kind }) => kind === "loop" || kind === "spread") && !isSplice(term))
      return whole === "list" ? apply("list", this.formula(term)) : this.formula(term);
    switch (term.kind) {
      case "choice": {
        const arms = [term.body, term.otherwise ?? ABSENT].map((arm) => this.#around(arm, whole));
        return apply("if", this.formula(term.condition), ...arms);
      }
      case "binding":
        return this.inside(term).#around(term.body, whole);
      case "loop":
        if (whole === "text")
          return apply("each", this.collection(term), this.inside(term).#around(term.body, whole));
        return term.type.kind === "list" ? this.formula(term) : apply("list", this.formula(term));
      default:
        return this.formula(term);
    }
  }

  /** A `quoted()` gives its value as text, and one that stands alone in an `unquoted()` mostly as it is. */
  #line(text: Term): Formula {
    if (text.kind === "call") return apply("text", ...text.args.map(this.formula));
    const [only, second] = text.kind === "concat" ? text.parts : [];
    const isAlone = only?.kind === "call" && only.callee.name === "print" && !second;
    return this.formula(isAlone ? (only.args[0] as Term) : text);
  }

  #member({ key, value }: Member): Formula {
    if (key === undefined) return this.formula(value);
    const name = isComputed(key)
      ? this.formula(key)
      : typeof key === "string"
        ? constant(key)
        : handwritten(`${key}`);
    return apply("dict", name, this.formula(value));
  }

  #call(term: Call): Formula {
    const [{ name }, given] = [functionOf(term), term.args.map(this.formula)];
    if (name === "lookup") return opaque("lookup()", given);
    if (term.file !== undefined) return opaque("checksum()");
    return name === "include" ? opaque(OPAQUE.external, given) : apply(name, ...given);
  }

  #native({ node, children }: Native): Formula {
    const bodies = children.map(this.formula);
    if (node.kind === "documents") return under(actionsOf(node), [apply("list", ...bodies)]);
    if (node.kind === "control") return under(actionsOf(node), bodies);
    return under(actionsOf(node), [opaqueCode([handwritten(codeOf(node)), ...bodies])]);
  }
}

function isSplice(term: Term): boolean {
  return term.kind === "native" && term.node.kind === "splice";
}

const ABSENT = literal(null);

/** One of `bodies`, as hand-written actions decide. */
function under(actions: readonly string[], bodies: readonly Formula[]): Formula {
  if (actions.length === 0) return bodies[0] ?? NIL;
  const condition = apply("and", ...actions.map(actionFormula));
  return bodies.reduceRight((otherwise, body) => apply("if", condition, body, otherwise), NIL);
}
