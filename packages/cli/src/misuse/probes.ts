import { type Insertion, type Insertions, insertAll } from "./insertions.js";
import { parentOf, type Syntax } from "./source/tree.js";

/** What the added code calls the list of probes. */
const PROBES = "__helmgenProbes";

/** Code to add to a bundle, so that rules see values as it runs. Each place calls a function of its own. */
export class Probes {
  /** What the added code calls, by position. */
  readonly functions: ((...values: unknown[]) => unknown)[] = [];
  readonly #insertions: Insertion[] = [];

  /** Passes the value of an expression through `change`. */
  replace(node: Syntax, change: (value: unknown) => unknown): void {
    const [open, close] = node.type === "SequenceExpression" ? ["((", "))"] : ["(", ")"];
    this.#around(node, this.#name(change) + open, close);
  }

  /** Shows `see` the value of an expression. */
  watch(node: Syntax, see: (value: unknown) => void): void {
    this.replace(node, (value) => {
      see(value);
      return value;
    });
  }

  /** Shows `see` the values of several expressions, once the last has been worked out. */
  watchAll(nodes: readonly Syntax[], see: (...values: unknown[]) => void): void {
    const values: unknown[] = [];
    for (const [index, node] of nodes.entries()) {
      this.watch(node, (value) => {
        values[index] = value;
        if (index === nodes.length - 1) see(...values.splice(0));
      });
    }
  }

  /** Shows `see` the value of `code`, which must have no effect, just before an expression or a body runs. */
  before(node: Syntax, code: string, see: (value: unknown) => void): void {
    const call = `${this.#name(see)}(${code})`;
    if (/(?:Statement|Declaration)$/.test(node.type)) this.#around(node, `{${call};`, "}");
    else this.#around(node, `(${call}, `, ")");
  }

  /** Shows `see` a declared name, as soon as the declaration has given it a value. */
  declared(declaration: Syntax, name: string, see: (value: unknown) => void): void {
    if ("params" in declaration) {
      const { body } = declaration;
      if (body.type !== "BlockStatement") this.before(body, name, see);
      else this.#around({ start: body.start + 1, end: body.end - 1 }, `${this.#name(see)}(${name});`, "");
      return;
    }
    const statement = parentOf(declaration) as Syntax;
    const loop = parentOf(statement);
    if (loop && "left" in loop && "body" in loop && loop.left === statement)
      this.before(loop.body, name, see);
    else this.#around(declaration, "", `, {} = [${this.#name(see)}(${name})]`);
  }

  /** The bundle with the probes in it. `list` is code for `functions`, and is put before the statement `first`. */
  insertInto(code: string, first: Syntax, list: string): Insertions {
    const head = { start: first.start, end: code.length, open: `const ${PROBES} = ${list};`, close: "" };
    return insertAll(code, [head, ...this.#insertions]);
  }

  #name(probe: (value: unknown) => unknown): string {
    return `${PROBES}[${this.functions.push(probe) - 1}]`;
  }

  #around({ start, end }: Pick<Syntax, "start" | "end">, open: string, close: string): void {
    this.#insertions.push({ start, end, open, close });
  }
}

/** Whether the object of a member access can be put inside a call. That would end a `?.` early, or take a `new`'s place. */
export function canWatchObject(member: Syntax<"MemberExpression">): boolean {
  let link: Syntax = member.object;
  for (
    ;
    link.type === "MemberExpression" || link.type === "CallExpression";
    link = "object" in link ? link.object : link.callee
  )
    if (link.optional && !member.optional) return false;

  let whole: Syntax = member;
  for (
    let outer = parentOf(whole);
    outer && /^(?:Member|TaggedTemplate)Expression$/.test(outer.type);
    outer = parentOf(outer)
  )
    whole = outer;
  const holder = parentOf(whole);
  return member.object.type !== "Super" && !(holder?.type === "NewExpression" && holder.callee === whole);
}
