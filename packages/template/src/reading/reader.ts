import type { Formula } from "../analysis/types.js";
import { remember } from "../model/remember.js";
import type { BranchNode, ListNode, StatementNode, SyntaxNode } from "../syntax/tree.js";
import { Expressions } from "./expressions.js";
import { type Fold, FormulaTable, truthOf } from "./formula-table.js";
import { Members } from "./members.js";
import { type Body, inside, type Scope } from "./scope.js";
import type { Sources } from "./sources.js";

/** How often a named template is followed into itself. */
const RECURSIONS = 2;

/**
 * Runs templates as Helm would, but on formulas, and every way at once.
 *
 * The dot and each variable hold a formula. Both arms of a condition are read, each with its own copy of the variables,
 * and a variable that they leave different becomes a choice between the two. A loop over a list that the template
 * writes is read for each item, and any other once, for any item. An arm that no inputs can lead into is not read.
 */
export class Reader {
  readonly table: FormulaTable;
  readonly members: Members;
  /** The files by the name that `include` knows them under. */
  readonly filesByName = new Map<string, ListNode>();
  /** What each action or condition has come to. */
  readonly results = new Map<SyntaxNode, Set<Formula>>();
  readonly #sources: Sources;
  readonly #expressions: Expressions;
  readonly #bodies = new Map<ListNode, Map<Formula, Body>>();
  readonly #open: ListNode[] = [];

  constructor(sources: Sources, fold: Fold) {
    this.table = new FormulaTable(fold);
    this.members = new Members(this.table);
    this.#expressions = new Expressions(this.table, this.members, (...args) => this.#include(...args));
    this.#sources = sources;
  }

  /** What a file or a named template does with an argument. */
  read(list: ListNode, dot: Formula): Body {
    const bodies = this.#bodies.get(list) ?? new Map<Formula, Body>();
    const known = bodies.get(dot);
    if (known) return known;
    const body: Body = { text: this.table.empty, arms: [], stops: [], calls: [] };
    this.#open.push(list);
    body.text = this.#list(list, { body, dot, variables: [{ name: "$", value: dot }], conditions: [] });
    this.#open.pop();
    this.#bodies.set(list, (this.#bodies.get(list) ?? bodies).set(dot, body));
    return body;
  }

  #include(name: Formula, argument: Formula, scope: Scope): Formula {
    const text = name.kind === "constant" ? String(name.value) : "";
    const list = this.#sources.definitions.get(text)?.list ?? this.filesByName.get(text);
    if (!list || this.#open.filter((each) => each === list).length >= RECURSIONS)
      return this.table.opaque("include", [name]);
    const body = this.read(list, argument);
    // A file is rendered by itself anyway.
    if (!this.filesByName.has(text)) scope.body.calls.push({ body, conditions: scope.conditions });
    return body.text;
  }

  #list(list: ListNode, scope: Scope): Formula {
    return this.table.text(list.nodes.map((node) => this.#statement(node, scope)));
  }

  #statement(node: StatementNode, scope: Scope): Formula {
    const { table } = this;
    switch (node.kind) {
      case "text":
        return table.constant(this.#sources.printed(node));
      case "action": {
        const value = this.#noted(node, this.#expressions.pipe(node.pipe, scope));
        return node.pipe.variables?.length ? table.empty : value;
      }
      case "template":
      case "block": {
        const argument = node.pipe ? this.#expressions.pipe(node.pipe, scope) : table.nil;
        return this.#noted(node, this.#include(table.constant(node.name.value), argument, scope));
      }
      case "if":
      case "with":
      case "range":
        return this.#arms(node, 0, scope);
      default:
        return table.empty;
    }
  }

  #noted(node: SyntaxNode, result: Formula): Formula {
    remember(this.results, node, () => new Set()).add(result);
    return result;
  }

  /** The arm of a block at `position`, and those after it. */
  #arms(node: BranchNode, position: number, outer: Scope): Formula {
    const { table } = this;
    const clause = position === 0 ? { ...node, keyword: node.kind } : node.elses[position - 1];
    const enter = (scope: Scope): void =>
      void scope.body.arms.push({
        arm: this.#sources.firstArm(node) + position,
        conditions: scope.conditions,
      });
    if (!clause?.pipe) {
      enter(outer);
      return clause ? this.#list(clause.list, outer) : table.empty;
    }

    const [scope, isLoop] = [inside(outer, []), clause.keyword === "range"];
    const subject = this.#expressions[isLoop ? "commands" : "pipe"](clause.pipe, scope);
    const truth = truthOf(this.#noted(clause.pipe, subject));
    const yes = inside(scope, truth ? [] : [subject], clause.keyword === "with" ? subject : scope.dot);
    const no = inside(scope, truth === false ? [] : [table.not(subject)]);
    let [first, second] = [table.empty, table.empty];
    if (truth !== false) {
      enter(yes);
      first = isLoop ? this.#loop(node, subject, yes) : this.#list(clause.list, yes);
    }
    if (truth !== true) second = this.#arms(node, position + 1, no);

    for (const [index, { name, value }] of outer.variables.entries()) {
      const [ifYes = value, ifNo = value] = [yes, no].map(({ variables }) => variables[index]?.value);
      if (ifYes !== value || ifNo !== value)
        outer.variables[index] = { name, value: table.choice(subject, ifYes, ifNo) };
    }
    return table.choice(subject, first, second);
  }

  #loop({ pipe, list }: BranchNode, over: Formula, scope: Scope): Formula {
    const { table, members } = this;
    const round = ([key, item]: readonly [Formula, Formula]): Formula => {
      const [names, count] = [pipe.variables ?? [], scope.variables.length];
      const values = names.length > 1 ? [key, item] : [item];
      scope.variables.push(...names.map(({ name }, index) => ({ name, value: values[index] as Formula })));
      const text = this.#list(list, { ...scope, dot: item });
      scope.variables.length = count;
      return text;
    };
    const entries = members.entries(over);
    if (entries) return table.text(entries.map(round));
    return table.call("each", over, round([table.call("key", over), members.select(over, null)]));
  }
}
