import { AWKWARD_STRINGS, awkwardString } from "@helmgen/test-kit";
import { z } from "zod";

// A program is a function of `env`: `h` is the package or the evaluator, `v` the values, and the rest are variables.

/** Helm itself mangles these in an installer's value or in a map; docs/template.md lists them as limits. */
const SAFE = AWKWARD_STRINGS.filter(
  (piece) => !/[\x7f\x85\u2028\u2029\ufeff\uffff]|<no value>|^<<$/.test(piece),
);

const KEYS = ["a", "b", "c", "app.io/name", "no", "1"];

export const shape = {
  text: "x",
  maybeText: z.string().optional(),
  count: z.int().min(-1).max(3).default(1),
  big: 1,
  maybeInt: z.int().optional(),
  ratio: 0.5,
  on: false,
  maybeOn: z.boolean().optional(),
  port: z.union([z.int(), z.string()]).default(80),
  free: null,
  "odd-key": { YAML: "y" },
  db: z.object({ host: z.string(), port: z.int().optional() }).optional(),
  names: z.array(z.string()).default([]),
  numbers: z.array(z.int()).default([]),
  labels: z.record(z.string(), z.string()).default({}),
  extra: z.record(z.string(), z.string()).default({}),
  users: z
    .array(
      z.object({ name: z.string(), admin: z.boolean().optional(), roles: z.array(z.string()).optional() }),
    )
    .default([]),
};

export function randomValues(random) {
  // Helm loses the blank lines and Unicode spaces that end the last string of a spliced map.
  const string = () =>
    awkwardString(random, SAFE)
      .replace(/[\xa0\u3000]+$/, "")
      .replace(/\s*\n\s*$/, "\n")
      .replace(/^\n$/, "");
  const integer = () => random.pick([0, 1, 2, -5, 80, 10_000_000, 9_007_199_254_740_000]);
  const maybe = (make) => (random.chance(0.6) ? make() : random.pick([null, undefined]));
  const labels = () => Object.fromEntries(random.many(0, 3, () => [random.pick(KEYS), string()]));
  return {
    text: string(),
    maybeText: maybe(string),
    count: random.int(-1, 3),
    big: integer(),
    maybeInt: maybe(integer),
    ratio: random.pick([0, 0.25, 2, 12_345_678.5]),
    on: random.chance(),
    maybeOn: maybe(() => random.chance()),
    port: random.pick([0, 80, 20_000_000, "80", "25%", ""]),
    free: maybe(random.pick([string, integer, () => false])),
    "odd-key": { YAML: string() },
    db: maybe(() => ({ host: string(), port: random.chance() ? integer() : undefined })),
    names: maybe(() => random.many(0, 3, string)),
    numbers: maybe(() => random.many(0, 3, integer)),
    labels: maybe(labels),
    extra: maybe(labels),
    users: maybe(() =>
      random.many(0, 3, () => ({
        name: string(),
        admin: random.pick([true, false, undefined]),
        roles: random.chance() ? random.many(0, 2, string) : undefined,
      })),
    ),
  };
}

/** Draws a document. `name` keeps its named templates apart from those of other programs. */
export function randomProgram(random, name) {
  let count = 0;
  const fresh = () => `v${count++}`;
  const constant = (value) => () => value;
  const oneOf = (...makers) => random.pick(makers.flat())();
  const deeper = (scope, more = {}) => ({ ...scope, ...more, depth: scope.depth + 1 });
  const nested = (scope, ...makers) => (scope.depth < 4 ? makers : []);
  const among = (programs) => () => random.pick(programs);

  /** Applies a function of the package to the results of programs. */
  const call =
    (path, ...args) =>
    (env) =>
      path.split(".").reduce((at, key) => at[key], env.h)(...args.map((arg) => arg(env)));

  /** A callback whose parameters are added to the scope under the given kinds. */
  const callback = (scope, kinds, makeBody) => {
    const names = kinds.map(fresh);
    const inner = deeper(scope);
    kinds.forEach((kind, index) => {
      const get = (env) => env[names[index]];
      if (kind === "user") {
        inner.strings = [...inner.strings, (env) => get(env).name];
        inner.flags = [...inner.flags, (env) => get(env).admin];
        inner.lists = [...inner.lists, (env) => env.list(get(env).roles)];
      } else inner[kind] = [...inner[kind], get];
    });
    const body = makeBody(inner, (env) => env[names[1]]);
    return (env) =>
      (...args) =>
        body({ ...env, ...Object.fromEntries(names.map((key, index) => [key, args[index]])) });
  };

  const loop = (scope, makeBody) => {
    const [collection, kinds] = oneOf(
      () => [stringList(deeper(scope)), ["strings", "integers"]],
      () => [stringMap(deeper(scope)), ["strings", "strings"]],
      () => [({ v }) => v.users, ["user", "integers"]],
      () => [({ v }) => v.count, ["integers", "integers"]],
    );
    return call("each", collection, callback({ ...scope, inLoop: true }, kinds, makeBody));
  };

  const entries = (scope, makeValue) => {
    const body = (inner, key) => sometimes(inner, (deepest) => call("entry", key, makeValue(deepest)));
    const made = call("eachEntry", stringMap(deeper(scope)), callback(scope, ["strings", "strings"], body));
    // Directly inside another loop, entries would join those of the other rounds, and not make a mapping each.
    return scope.inLoop ? call("merge", made) : made;
  };

  const named = (scope, make) => {
    const id = `${name}.${fresh()}`;
    const top = { ...TOP, depth: scope.depth + 1 };
    if (random.chance()) {
      const body = make(top);
      return (env) => env.h.define(id, body(env))();
    }
    const body = make({
      ...top,
      strings: [...top.strings, (env) => env.args.s],
      integers: [(env) => env.args.root],
    });
    const [s, root] = [string(deeper(scope)), integer(deeper(scope))];
    return (env) =>
      env.h.define(id, { s: "", root: 0 }, (args) => body({ ...env, args }))({ s: s(env), root: root(env) });
  };

  /** The forms that give whatever `make` gives. */
  const wrappers = (scope, make) =>
    nested(
      scope,
      () => call("when", condition(deeper(scope)), make(deeper(scope)), make(deeper(scope))),
      () => call("bind", constant("x"), string(deeper(scope)), callback(scope, ["strings"], make)),
      () => named(scope, make),
    );

  const sometimes = (scope, make) =>
    oneOf(
      () => make(deeper(scope)),
      () => call("when", condition(deeper(scope)), make(deeper(scope))),
      nested(
        scope,
        () => call("when", condition(deeper(scope)), make(deeper(scope)), sometimes(deeper(scope), make)),
        () => call("withValue", ({ v }) => v.maybeText, callback(scope, ["strings"], make)),
        () => call("withValue", ({ v }) => v.maybeInt, callback(scope, ["integers"], make)),
        () =>
          call(
            "bind",
            constant("x"),
            string(deeper(scope)),
            callback(scope, ["strings"], (inner) => sometimes(inner, make)),
          ),
      ),
    );

  const optionalScalar = (scope) =>
    random.pick([
      ...scope.flags,
      ...["maybeText", "maybeInt", "port", "free", "ratio"].map((key) => (env) => env.v[key]),
      ({ v }) => v.db?.host,
      ({ v }) => v.db?.port,
    ]);

  const looseFallback = (scope) =>
    call("fallback", optionalScalar(scope), random.pick([string, integer, optionalScalar])(deeper(scope)));

  const textPart = (scope) =>
    oneOf(
      () => string(scope),
      () => integer(scope),
      () => optionalScalar(scope),
      nested(
        scope,
        () => looseFallback(scope),
        () => sometimes(scope, string),
        () => loop(scope, textPart),
      ),
    );

  const line = (scope) => {
    const plain = (inner) => {
      const [lead, part] = [random.pick(["", "  ", "a {", "| "]), textPart(deeper(inner))];
      return (env) => env.h.str([lead, ""], part(env));
    };
    return oneOf(
      () => plain(scope),
      nested(
        scope,
        () => sometimes(scope, line),
        () => loop(scope, line),
      ),
    );
  };

  const string = (scope) =>
    oneOf(
      () => constant(awkwardString(random, SAFE)),
      among(scope.strings),
      among(scope.strings),
      wrappers(scope, string),
      nested(
        scope,
        () => {
          const parts = random.many(1, 3, () => textPart(deeper(scope)));
          const pieces = [...parts, 0].map(() => awkwardString(random, SAFE));
          return (env) => env.h.str(pieces, ...parts.map((part) => part(env)));
        },
        () => call("lines", ...random.many(1, 3, () => line(deeper(scope)))),
        () => call("fallback", ({ v }) => v.maybeText, string(deeper(scope))),
        () => call("fn.trimSuffix", textPart(deeper(scope)), constant("0")),
        () =>
          call(
            "fn.join",
            random.chance() ? stringList(deeper(scope)) : (env) => env.list(env.v.numbers),
            constant(","),
          ),
      ),
    );

  const integer = (scope) =>
    oneOf(
      () => constant(random.pick([0, 1, 2, 10_000_000])),
      among(scope.integers),
      wrappers(scope, integer),
      nested(
        scope,
        () => call("fallback", ({ v }) => v.maybeInt, integer(deeper(scope))),
        () => call("fn.add", integer(deeper(scope)), constant(1)),
        () => call("fn.len", random.pick([stringList, stringMap])(deeper(scope))),
      ),
    );

  const condition = (scope) =>
    oneOf(
      among(scope.flags),
      () => optionalScalar(scope),
      () => call("isSet", optionalScalar(scope)),
      () => call(random.pick(["eq", "ne"]), ({ v }) => v.port, constant(random.pick([80, "80", 0]))),
      () => call("eq", ({ v }) => v.maybeInt, constant(random.pick([0, 80, null]))),
      () => call("ne", ({ v }) => v.maybeText, random.pick([constant(""), ({ v }) => v.db?.host])),
      () => call("lt", ({ v }) => v.ratio, constant(1)),
      nested(
        scope,
        () => call("not", condition(deeper(scope))),
        () => call(random.pick(["and", "or"]), ...random.many(1, 3, () => condition(deeper(scope)))),
        () => call(random.pick(["eq", "lt", "ge"]), integer(deeper(scope)), integer(deeper(scope))),
        () => call("fn.hasKey", stringMap(deeper(scope)), constant("a")),
        () => random.pick([stringList, stringMap])(deeper(scope)),
      ),
    );

  const array = (scope, make) => {
    const parts = random.many(0, 3, () =>
      oneOf(
        () => [false, sometimes(scope, make)],
        nested(
          scope,
          () => [false, loop(scope, (inner) => sometimes(inner, make))],
          () => [true, stringList(deeper(scope))],
        ),
      ),
    );
    return (env) => parts.flatMap(([spread, part]) => (spread ? [...part(env)] : [part(env)]));
  };

  const object = (scope, make) => {
    const parts = random.many(0, 3, () => [random.pick(KEYS), sometimes(scope, make)]);
    return (env) => Object.fromEntries(parts.map(([key, part]) => [key, part(env)]));
  };

  const stringList = (scope) =>
    oneOf(
      among(scope.lists),
      wrappers(scope, stringList),
      nested(
        scope,
        () => array(scope, string),
        () => loop(scope, (inner) => sometimes(inner, string)),
      ),
    );

  const stringMap = (scope) =>
    oneOf(
      among([(env) => env.map(env.v.labels), (env) => env.map(env.v.extra)]),
      wrappers(scope, stringMap),
      nested(
        scope,
        () => object(scope, string),
        () => entries(scope, string),
        () => call("merge", ...random.many(1, 3, () => sometimes(scope, stringMap))),
      ),
    );

  const tree = (scope) =>
    oneOf(
      () => string(scope),
      () => integer(scope),
      () => optionalScalar(scope),
      () => call("not", condition(scope)),
      () => stringList(scope),
      () => stringMap(scope),
      () => (env) => env.list(env.v.users),
      wrappers(scope, tree),
      nested(
        scope,
        () => looseFallback(scope),
        () => named(scope, looseFallback),
        () => object(scope, tree),
        () => array(scope, tree),
        () => entries(scope, tree),
        () => call("omitEmpty", tree(deeper(scope))),
        () => call("merge", object(scope, tree), stringMap(deeper(scope)), object(scope, tree)),
      ),
    );

  const document = (scope) => {
    const [first, second] = [tree(scope), tree(scope)];
    return (env) => ({ name, first: first(env), second: second(env) });
  };
  return oneOf(
    () => document(TOP),
    () => sometimes({ ...TOP, depth: -1 }, document),
    () => loop({ ...TOP, depth: -1 }, document),
  );
}

const TOP = {
  depth: 0,
  strings: [({ v }) => v.text, ({ v }) => v["odd-key"].YAML],
  integers: [({ v }) => v.big, ({ v }) => v.count],
  flags: [({ v }) => v.on, ({ v }) => v.maybeOn],
  lists: [(env) => env.list(env.v.names)],
};
