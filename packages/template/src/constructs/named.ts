import { closest } from "fastest-levenshtein";
import { TemplateError } from "../errors.js";
import { termOf, toTerm } from "../model/convert.js";
import { fitted, include } from "../model/include.js";
import { fallbackTerm, variable } from "../model/make.js";
import { isIdentifier } from "../model/names.js";
import { loosened } from "../model/parameters.js";
import type { NamedTemplate, Term, Variable } from "../model/terms.js";
import { isDraw } from "../model/traverse.js";
import { NEVER } from "../model/types.js";
import type { Defined } from "../typing/checked.js";
import type { Data } from "../typing/data.js";
import type { Expr } from "../typing/forms.js";
import type { DataOf, Shape, ValuesOf } from "../typing/shape.js";
import type { Field } from "../typing/templated.js";
import type { Spelling } from "../typing/unknown-fields.js";
import { declareArguments } from "../values/declare.js";
import { isRecord } from "../values/keywords.js";
import { plainData } from "../values/plain.js";
import { typeOfSchema } from "../values/schema-type.js";
import { bodyOf } from "./callback.js";
import { reference } from "./reference.js";

/** More about a named template. */
export interface DefineOptions {
  /** Written above it, as a template comment. */
  readonly description?: string;
  /** Go's `block`: the body is a default, which a parent chart may replace with `override()`. */
  readonly overridable?: boolean;
  /** Helm works the body out once for a render, so a random value in it is the same in all files. It takes no parameters. */
  readonly once?: boolean;
  /** With `false`, the chart's name does not come before it, so that other charts can go on calling an older name. */
  readonly prefix?: boolean;
}

type Parameters<S> = { readonly [Key in keyof S]: ValuesOf<S[Key]> };

type Arguments<S> = {
  readonly [Key in keyof S as MustBeGiven<S[Key]> extends true ? Key : never]: Field<Key, DataOf<S[Key]>>;
} & {
  readonly [Key in keyof S as MustBeGiven<S[Key]> extends true ? never : Key]?: Field<
    Key,
    DataOf<S[Key]> | undefined
  >;
};

type MustBeGiven<Leaf> = Leaf extends { "~standard": { types?: { input: infer Input } | undefined } }
  ? undefined extends Input
    ? false
    : true
  : false;

const TEMPLATE = Symbol.for("helmgen.template.named");

/**
 * A named template with arguments, declared as values are. An argument that has a default may be left out.
 *
 * @example const url = define("url", { host: z.string(), port: 80 }, ({ host, port }) => str`http://${host}:${port}`);
 */
export function define<S extends Shape, const Body>(
  name: string,
  parameters: S,
  body: (args: Parameters<S>) => Body,
  options?: DefineOptions,
): Defined<[args: Arguments<S>], Data<Body>, Spelling<Body>>;
/**
 * A named template, for a string or a tree. What the returned function gives can stand anywhere, and a chart gathers
 * the named templates that it uses by itself.
 *
 * @example const selector = define("selector", { app: release.name });
 */
export function define<const Body>(
  name: string,
  body: Body,
  options?: DefineOptions,
): Defined<[], Data<Body>, Spelling<Body>>;
export function define(name: string, ...rest: readonly unknown[]): unknown {
  checkName("define", name);
  const hasParameters = typeof rest[1] === "function";
  const [shape, body, options] = (hasParameters ? rest : [{}, ...rest]) as [
    Shape,
    unknown,
    DefineOptions | undefined,
  ];
  if (!isRecord(shape) || (!hasParameters && (body === undefined || typeof body === "function"))) {
    throw new TemplateError(
      "EXPRESSION_MISUSE",
      `write define("${name}", body), or define("${name}", parameters, (args) => body)`,
    );
  }

  const { parameters, defaults } = declareParameters(name, shape, options?.overridable === true);
  const references = Object.fromEntries(
    [...parameters].map(([key, parameter]) => [key, reference(parameter)]),
  );
  const template: NamedTemplate = {
    name,
    parameters,
    body: hasParameters ? bodyOf("define", body, references) : toTerm(body),
    defaults: new Map(
      [...defaults].flatMap(([key, value]) =>
        parameters.get(key)?.type.nullable ? [] : [[key, toTerm(value)]],
      ),
    ),
    description: options?.description,
    unprefixed: options?.prefix === false,
    overridable: options?.overridable === true,
    once: options?.once === true,
  };
  if (template.once && parameters.size > 0) {
    throw new TemplateError(
      "EXPRESSION_MISUSE",
      `the named template "${name}" is worked out once, so it can take no arguments`,
    );
  }

  // One term serves all calls without arguments, so that a condition on one call says something about the others.
  const bare = hasParameters ? undefined : include(template, new Map());
  const shared = bare && !isDraw(bare) ? reference(bare) : undefined;
  const call = (args: unknown = {}): unknown =>
    shared ??
    reference(fitted(include(template, bare ? new Map() : bindArguments(template, defaults, args))));
  return Object.assign(call, { [TEMPLATE]: template });
}

export function templateOf(value: unknown): NamedTemplate {
  const template = (value as { [TEMPLATE]?: NamedTemplate } | undefined)?.[TEMPLATE];
  if (template) return template;
  throw new TemplateError("EXPRESSION_MISUSE", "expected the function that define() returned");
}

export function checkName(caller: string, name: unknown): void {
  if (typeof name === "string" && /^[^\s"\\]+$/.test(name)) return;
  throw new TemplateError(
    "EXPRESSION_MISUSE",
    `${caller}() needs a name without spaces or quotes, as its first argument`,
  );
}

function declareParameters(
  name: string,
  shape: Shape,
  overridable: boolean,
): { parameters: Map<string, Variable>; defaults: Map<string, unknown> } {
  const { schema, node } = declareArguments(shape);
  const parameters = new Map<string, Variable>();
  for (const [key, type] of typeOfSchema(schema).fields ?? []) {
    if (!isIdentifier(key)) {
      throw new TemplateError(
        "EXPRESSION_MISUSE",
        `the parameter "${key}" of "${name}" needs a name of letters, digits and _`,
      );
    }
    parameters.set(
      key,
      variable(key, `the parameter "${key}" of "${name}"`, overridable ? loosened(type) : type),
    );
  }
  return { parameters, defaults: new Map(Object.entries(node ? (plainData(node, []) as object) : {})) };
}

function bindArguments(
  { name, parameters }: NamedTemplate,
  defaults: ReadonlyMap<string, unknown>,
  args: unknown,
): Map<string, Term> {
  const refuse = (reason: string): never => {
    throw new TemplateError("EXPRESSION_MISUSE", `the named template "${name}" ${reason}`);
  };
  const given = new Map(
    isRecord(args) && !termOf(args) ? Object.entries(args) : refuse("takes an object of arguments"),
  );
  for (const key of given.keys()) {
    if (!parameters.has(key))
      refuse(`has no parameter "${key}"; did you mean "${closest(key, [...parameters.keys()])}"?`);
  }

  const bound = new Map<string, Term>();
  for (const [key, { type }] of parameters) {
    const [value, preset] = [given.get(key), defaults.get(key)];
    if (value === undefined && preset === undefined && !type.nullable) refuse(`needs the argument "${key}"`);
    const term = toTerm(value);
    const keepsNull = value === null && type.nullable;
    const needsDefault = term.type.nullable && preset != null && !keepsNull;
    bound.set(key, needsDefault ? fallbackTerm(term, toTerm(preset), "present") : term);
  }
  return bound;
}

/**
 * Replaces a subchart's overridable named template. It stands as a whole template of the parent chart. `name` is the
 * full one, and `body` runs in the subchart, with the subchart's values.
 *
 * @example templates: { "_overrides.tpl": override("db.extraLabels", { team: "payments" }) }
 */
export function override(name: string, body: unknown): Expr<never> {
  checkName("override", name);
  return reference({ kind: "override", name, body: toTerm(body), type: NEVER });
}
