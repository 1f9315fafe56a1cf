import { awkwardString } from "@helmgen/test-kit";
import {
  attributes,
  blank,
  block,
  comment,
  control,
  definition,
  documents,
  list,
  mapping,
  node,
  note,
  raw,
  splice,
  spread,
  statement,
  templateNote,
  toNode,
} from "../src/index.js";

/** What the random templates are rendered with. */
export const VALUES = {
  t: true,
  f: false,
  none: [],
  one: [1],
  two: [1, 2],
  text: "a: b",
  items: ["x", { y: "l\nm" }],
  map: { a: [1], b: "l\nm\n" },
};

const TRUE = ["if $.Values.t", "with $.Values.two", "range $.Values.one", "if not $.Values.f"];
const FALSE = ["if $.Values.f", "with $.Values.none", "range $i, $item := $.Values.none"];
const TWICE = "range $.Values.two";
const SCALARS = [null, true, false, 0, -7, 1.5, 10_000_000, 1e21, 1e-7, 12n];

/**
 * Makes trees together with the data that they mean. A value is `{ tree, data }`. A member of a collection is
 * `{ tree, gives, sure }`: the items or `[key, value]` pairs that it renders, and whether that can be none only if
 * its presence test says so.
 */
export class RandomTrees {
  definitions = [];
  #random;
  #keys = 0;
  #template = true;

  constructor(random) {
    this.#random = random;
  }

  /** A file, the options to write it with, and the documents that it means. */
  file(template) {
    const random = this.#random;
    const optional = (...choices) => random.pick([undefined, ...choices]);
    const options = {
      template,
      indent: optional(0, 3, 4, 7),
      wrap: optional(1, 20, 200),
      emptyLines: optional(true, false),
      indentLists: optional(true, false),
      separator: optional(true, false),
      plugins: optional(
        [{ name: "raw", wrapComment: (text) => [text, { text, marker: "##" }] }],
        [{ name: "copy", transform() {} }],
      ),
    };
    this.#template = template;
    const document = () => {
      const { tree, data } = this.#mapping(3, true);
      return { tree: this.#decorate(tree), gives: [data] };
    };
    if (!template || options.separator === false) {
      const { tree, gives } = document();
      return { tree, options, data: gives };
    }
    const members = random.many(1, 3, () => this.#guard(document, true));
    const tree =
      members.length === 1
        ? members[0].tree
        : documents(...members.flatMap(({ tree }) => [tree, ...this.#asides()]));
    return { tree, options, data: members.flatMap(({ gives }) => gives) };
  }

  #text() {
    const random = this.#random;
    return random.chance(0.15)
      ? random.many(2, 3, () => awkwardString(random)).join("\n") + random.pick(["", "\n"])
      : awkwardString(random);
  }

  #key(taken) {
    const key = this.#random.chance(0.01) ? this.#text().repeat(400) : this.#text();
    const unique = taken.has(key) ? `${key}#${this.#keys++}` : key;
    taken.add(unique);
    return unique;
  }

  #decorate(value) {
    const random = this.#random;
    let tree = value;
    if (random.chance(0.1)) tree = { [toNode]: () => value };
    if (random.chance(0.2))
      tree = node(tree, comment(`${this.#text()} ${this.#text()}`, random.pick([undefined, "verbatim"])));
    if (random.chance(0.1)) tree = node(tree, attributes({ trailing: this.#text() }));
    return tree;
  }

  #asides() {
    const kinds = [blank, () => note(this.#text())];
    if (this.#template)
      kinds.push(
        () => templateNote(this.#text()),
        () => statement("$x := 1"),
        () => statement('fail "no"', block("if $.Values.f")),
      );
    return this.#random.chance(0.2) ? this.#random.many(1, 2, () => this.#random.pick(kinds)()) : [];
  }

  #value(depth) {
    const { tree, data } = this.#bareValue(depth);
    return { tree: this.#decorate(tree), data };
  }

  #bareValue(depth) {
    const random = this.#random;
    if (depth > 0 && random.chance(0.45))
      return random.chance() ? this.#mapping(depth - 1) : this.#list(depth - 1);
    if (this.#template && random.chance(0.05))
      return { tree: raw("{{ $.Values.text | quote }}"), data: VALUES.text };
    const value = random.chance(0.8) ? this.#text() : random.pick(SCALARS);
    return { tree: value, data: typeof value === "bigint" ? Number(value) : value };
  }

  /** A key's value, which may be spliced in. */
  #entryValue(depth) {
    const random = this.#random;
    if (!this.#template || random.chance(0.9)) return this.#value(depth);
    const name = random.pick(["items", "map", "text", "none", undefined]);
    if (name) return { tree: this.#decorate(splice(`toYaml $.Values.${name}`)), data: VALUES[name] };
    const { tree, data } = this.#value(depth);
    const id = `named${this.definitions.length}`;
    this.definitions.push(definition(id, tree, comment(this.#text())));
    return { tree: splice(`include "${id}" $`), data };
  }

  /** Perhaps puts what `make` gives under a block, or among the branches of a control. */
  #guard(make, mayRepeat) {
    const random = this.#random;
    if (!this.#template || random.chance(0.6)) return { sure: true, ...make() };
    const inner = this.#guard(make, mayRepeat);
    const action = random.pick([...TRUE, ...FALSE, ...(mayRepeat ? [TWICE] : [])]);
    const gives =
      action === TWICE ? [...inner.gives, ...inner.gives] : TRUE.includes(action) ? inner.gives : [];
    const form = random.pick(["block", "control", "else"]);
    if (form === "else") {
      const [second, third] = [make(), make()];
      const on = random.chance();
      const [keyword] = action.split(" ");
      const middle = keyword === "range" ? [] : [[`else ${keyword} $.Values.${on ? "t" : "f"}`, second.tree]];
      const other = on && middle.length > 0 ? second : third;
      const tree = control([action, inner.tree], ...middle, ["else", third.tree]);
      return this.#presence({
        tree: this.#decorate(tree),
        gives: FALSE.includes(action) ? other.gives : gives,
      });
    }
    const body = node(inner.tree);
    const tree = form === "block" && !body.block ? body.set(block(action)) : control([action, body]);
    return this.#presence({ tree, gives }, inner.gives.length > 0 && action);
  }

  /** Perhaps gives a member a true presence test: where it can be, the very pipeline of its action. */
  #presence({ tree, gives }, action) {
    const sure = this.#random.chance(0.7);
    const test = action ? action.replace(/^\w+ (?:.* := )?/, "") : `$.Values.${gives.length > 0 ? "t" : "f"}`;
    return { tree: node(tree, attributes({ presence: sure ? test : undefined })), gives, sure };
  }

  /** Members that leave their collection empty only where the encoder can know it. */
  #members(make, plain, atLeastOne) {
    const members = this.#random.many(0, 4, make);
    const unsure = members.some(({ sure }) => !sure);
    if ((atLeastOne || unsure) && members.every(({ gives }) => gives.length === 0)) members.push(plain());
    return members;
  }

  #list(depth, atLeastOne = false) {
    const random = this.#random;
    const item = () => {
      const { tree, data } = this.#value(depth);
      return { tree, gives: [data] };
    };
    const several = () => {
      if (this.#template && random.chance(0.3))
        return { tree: this.#decorate(splice("toYaml $.Values.items")), gives: VALUES.items };
      const { tree, data } = this.#list(depth - 1, true);
      return { tree: this.#decorate(spread(tree)), gives: data };
    };
    const members = this.#members(
      () => this.#guard(() => (depth > 0 && random.chance(0.2) ? several() : item()), true),
      item,
      atLeastOne,
    );
    return {
      tree: list(...this.#asides(), ...members.flatMap(({ tree }) => [tree, ...this.#asides()])),
      data: members.flatMap(({ gives }) => gives),
    };
  }

  #mapping(depth, atLeastOne = false, taken = new Set()) {
    const random = this.#random;
    const entry = (guard = (make) => make()) => {
      const templated = this.#template && random.chance(0.05);
      const name = templated ? `key ${this.#keys++}` : this.#key(taken);
      const member = guard(() => {
        const { tree, data } = this.#entryValue(depth);
        return { tree, gives: [[name, data]] };
      });
      return { key: templated ? raw(`{{ "${name}" | quote }}`) : name, ...member };
    };
    const several = () => {
      if (this.#template && random.chance(0.3)) {
        const name = `spliced ${this.#keys++}`;
        return {
          tree: this.#decorate(splice(`toYaml (dict "${name}" $.Values.map)`)),
          gives: [[name, VALUES.map]],
        };
      }
      const { tree, data } = this.#mapping(depth - 1, true, taken);
      return { tree: this.#decorate(tree), gives: Object.entries(data) };
    };
    const member = () =>
      depth > 0 && random.chance(0.15)
        ? this.#guard(several, false)
        : entry((make) => this.#guard(make, false));
    const members = this.#members(member, entry, atLeastOne);
    const result = mapping().append(...this.#asides());
    for (const { key, tree } of members)
      (key === undefined ? result.append(tree) : result.add(key, tree)).append(...this.#asides());
    return { tree: result, data: Object.fromEntries(members.flatMap(({ gives }) => gives)) };
  }
}
