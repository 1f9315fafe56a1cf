import { fallbackTerm, nextSerial } from "./make.js";
import { loosened, parameterType } from "./parameters.js";
import { remember } from "./remember.js";
import { retyper } from "./retype.js";
import type { Include, NamedTemplate, Term, Variable } from "./terms.js";
import { holdsDraw, subterms } from "./traverse.js";
import { anyOf, contentOf, emptyWhenNil, isKeyed, LazyType, type ValueType, withNullable } from "./types.js";

/** A call of a named template. */
export function include(template: NamedTemplate, args: ReadonlyMap<string, Term>): Include {
  const draws = !template.once && holdsDraw(template.body);
  return {
    kind: "include",
    template,
    args,
    type: resultType(template),
    ...(draws && { draw: nextSerial() }),
  };
}

export function resultType({ body: { type }, overridable }: NamedTemplate): ValueType {
  if (overridable && type.kind === "integer") return loosened(type);
  if (!overridable || !(isKeyed(type) || type.kind === "list")) return type;
  const kind = isKeyed(type) ? "map" : "list";
  return new LazyType(kind, type.nullable, undefined, () => ({
    item: anyOf([contentOf(type)]),
    sources: [type],
  }));
}

const variants = new WeakMap<NamedTemplate, NamedTemplate[]>();

/** A call, of a variant of its template if its arguments are more than the parameters declare. Any other term stays. */
export function fitted(term: Term): Term {
  if (term.kind !== "include" || term.args.size === 0) return term;
  const template = variantFor(term.template.original ?? term.template, term.args);
  return template === term.template ? term : { ...term, template, type: resultType(template) };
}

function variantFor(original: NamedTemplate, args: ReadonlyMap<string, Term>): NamedTemplate {
  // A parent chart replaces a template by its one name.
  if (original.overridable) return original;
  const types = [...original.parameters].map(([name, { type }]) => {
    const given = args.get(name)?.type ?? type;
    return isConverted(type) ? type : parameterType(type, type.nullable ? given : emptyWhenNil(given));
  });
  const hasTypes = ({ parameters }: NamedTemplate): boolean =>
    [...parameters.values()].every(({ type }, index) => type === types[index]);
  const known = remember(variants, original, () => [original]);
  if (!known.some(hasTypes)) known.push(withTypes(original, types));
  return known.find(hasTypes) as NamedTemplate;
}

/** Whatever is given for a string or a boolean is made one. */
export function isConverted({ kind, nullable }: ValueType): boolean {
  return !nullable && (kind === "string" || kind === "boolean");
}

function withTypes(original: NamedTemplate, types: readonly ValueType[]): NamedTemplate {
  const parameters = new Map<string, Variable>();
  const replacements = new Map<Term, Term>();
  for (const [name, old] of original.parameters) {
    const type = types[parameters.size] ?? old.type;
    parameters.set(name, type === old.type ? old : { ...old, type });
    replacements.set(old, parameters.get(name) as Variable);
  }
  return { ...original, original, parameters, body: retyper(replacements, fitted)(original.body) };
}

/**
 * The same template for callers that we do not compile. They may leave out an argument that has a default, or give
 * more than a parameter declares. `undefined` if that makes no difference.
 */
export function forOutsideCallers(template: NamedTemplate): NamedTemplate | undefined {
  const parameters = new Map(template.parameters);
  const replacements = new Map<Term, Term>();
  for (const [name, declared] of template.parameters) {
    const [type, preset] = [loosened(declared.type), template.defaults?.get(name)];
    if (!preset && type === declared.type) continue;
    const given = { ...declared, type: preset ? withNullable(type, true) : type };
    parameters.set(name, given);
    replacements.set(declared, preset ? { ...fallbackTerm(given, preset, "present"), type } : given);
  }
  const body = retyper(replacements, fitted)(template.body);
  // The chart's own calls read the output as that of the declared template.
  return replacements.size > 0 ? { ...template, parameters, body, replaces: template } : undefined;
}

/** The named templates that any of `terms` calls, at any depth. */
export function templatesCalledBy(terms: readonly Term[]): NamedTemplate[] {
  const seen = new Set(terms);
  const templates = new Set<NamedTemplate>();
  for (const term of seen) {
    for (const inner of subterms(term)) seen.add(inner);
    if (term.kind !== "include") continue;
    templates.add(term.template.original ?? term.template);
    seen.add(term.template.body);
  }
  return [...templates];
}
