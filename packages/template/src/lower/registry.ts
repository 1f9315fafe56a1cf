import {
  type AnyNode,
  comment,
  type Definition,
  definition,
  type HelmgenError,
  raw,
  stringify,
} from "@helmgen/core";
import { freeName } from "../model/names.js";
import { remember } from "../model/remember.js";
import type { NamedTemplate, Root, Term } from "../model/terms.js";
import { goString } from "./code.js";
import type { Helper } from "./helpers.js";
import { fault, type Scope } from "./scope.js";

/** The chart that is being compiled. */
export interface Owner {
  readonly prefix: string;
  readonly values: Term | undefined;
  readonly findOverridden?: ((name: string) => NamedTemplate | undefined) | undefined;
}

/**
 * Collects the named templates that lowering calls for. Without an owner, each expression in a tree is lowered on its
 * own, so the names that we choose are told apart by a hash and not by a count.
 */
export class Registry {
  readonly owner: Owner | undefined;
  /** The template files that `checksum()` reads. */
  readonly files: Set<string> = new Set();
  readonly warnings: HelmgenError[] = [];
  readonly #definitions = new Map<string, { readonly node: Definition; readonly text: string }>();
  readonly #variants = new Map<
    string,
    Map<string, { readonly count: number; readonly isAsDeclared: boolean }>
  >();
  readonly #names = new Map<NamedTemplate, string>();

  constructor(owner?: Owner) {
    this.owner = owner;
  }

  /** All that were collected, sorted by name. */
  definitions(): Definition[] {
    return [...this.#definitions].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, { node }]) => node);
  }

  bodyOf(name: string): AnyNode | undefined {
    return this.#definitions.get(name)?.node.body;
  }

  /** Adds a definition, unless the same one is there. Helm would let one of two different ones win in silence. */
  add(node: Definition, scope: Scope): void {
    const text = stringify(definition(node.name, node.body));
    const known = this.#definitions.get(node.name);
    if (known && known.text !== text) {
      throw fault(
        scope,
        "DUPLICATE_TEMPLATE",
        `two different named templates are called "${node.name}"; rename one`,
      );
    }
    if (!known) this.#definitions.set(node.name, { node, text });
  }

  named(template: NamedTemplate, scope: Scope, lowerBody: () => AnyNode): string {
    const known = this.#names.get(template);
    if (known !== undefined) return known;
    const name = template.isPart
      ? this.part(template.name, lowerBody())
      : this.#variant(template, lowerBody(), scope);
    this.#names.set(template, name);
    return name;
  }

  /** A template that is compiled for arguments of several types gets a number from its second text on. */
  #variant(template: NamedTemplate, body: AnyNode, scope: Scope): string {
    const text = stringify(definition("", body));
    const fullName = template.unprefixed ? template.name : this.#qualify(template.name);
    const variants = remember(this.#variants, fullName, () => new Map());
    const isAsDeclared = template.original === undefined;
    // Two different declarations of one name are to meet in `add`.
    const rival = isAsDeclared ? [...variants.values()].find((variant) => variant.isAsDeclared) : undefined;
    const { count } = rival ?? variants.get(text) ?? { count: variants.size + 1 };
    if (!rival) variants.set(text, { count, isAsDeclared });
    const isNumbered = this.owner ? count > 1 : !isAsDeclared;
    const suffix = isNumbered ? this.suffix("-", () => text) || `-${count}` : "";
    const name = fullName + suffix;
    this.add(definition(name, body, comment(template.description ?? "")), scope);
    return name;
  }

  /** Gives a definition a body that does all that its own did, and more. */
  extend(name: string, body: AnyNode): void {
    const known = this.#definitions.get(name);
    if (known)
      this.#definitions.set(name, { ...known, node: definition(name, body, comment(known.node.comment)) });
  }

  helper(helper: Helper): string {
    const name = this.#qualify(`util.${helper.name}`);
    if (!this.#definitions.has(name)) {
      const text = helper.source(goString(name));
      this.#definitions.set(name, { node: definition(name, raw(text), comment(helper.description)), text });
    }
    return name;
  }

  /** Names a part of a template that had to move into a named template of its own. */
  part(hint: string, body: AnyNode): string {
    const text = stringify(definition("", body));
    const base = this.#qualify(
      `part.${hint.replace(/[^\w.-]+/g, "-").replace(/^-|-$/g, "")}${this.suffix("-", () => text)}`,
    );
    const name = freeName(base, (candidate) => (this.#definitions.get(candidate)?.text ?? text) !== text);
    this.#definitions.set(name, { node: definition(name, body), text });
    return name;
  }

  /** What keeps a name of ours apart from those that other expressions in the same tree choose. */
  suffix(separator: string, identity: () => string): string {
    return this.owner ? "" : separator + hash(identity());
  }

  checkValues(values: Root, scope: Scope): void {
    if (!this.owner || (values === this.owner.values) !== scope.foreign) return;
    const reason = scope.foreign
      ? "an override runs in the subchart, where this chart's values are out of reach; refer to the subchart's values"
      : "this refers to values that the chart does not declare; give the chart the result of that defineValues() as `values`";
    throw fault(scope, "FOREIGN_VALUES", reason);
  }

  #qualify(name: string): string {
    return this.owner ? `${this.owner.prefix}.${name}` : name;
  }
}

/** FNV-1a. */
function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return (state >>> 0).toString(36);
}
