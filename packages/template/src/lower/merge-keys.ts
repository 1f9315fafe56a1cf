import { HAS_KEY } from "../functions/primitives.js";
import { call, comparison, either, FALSE, isTrue, junction, literal, TRUE } from "../model/make.js";
import { hasGiven } from "../model/null-entries.js";
import { remember } from "../model/remember.js";
import { mayHoldNil, outcomes } from "../model/structure.js";
import type { Loop, NamedTemplate, Term } from "../model/terms.js";
import { anywhere, isPath, mentions } from "../model/traverse.js";
import { isKeyed } from "../model/types.js";
import { inside } from "./facts.js";
import { isShort, presence } from "./presence.js";
import type { Scope } from "./scope.js";

// Which keys a part of a merge has: known now where it is written out, and a condition where values decide.

/** Whether `test` holds for all the keys that a part can have. It does not if values decide them. */
export function everyKey(part: Term, test: (name: string) => boolean): boolean {
  switch (part.kind) {
    case "choice":
    case "binding":
    case "annotated":
      return outcomes(part).every((outcome) => everyKey(outcome, test));
    case "include":
      return keysOfTemplate(part.template)?.every(test) ?? false;
    case "merge":
      return part.parts.every((inner) => everyKey(inner, test));
    case "mapping":
      return part.members.every(({ key, value }) =>
        typeof key === "string" ? test(key) : !key && everyKey(value, test),
      );
    default: {
      const { kind, fields, item } = part.type;
      return kind === "never" || (fields !== undefined && !item && [...fields.keys()].every(test));
    }
  }
}

const templateKeys = new WeakMap<NamedTemplate, string[] | undefined>();

function keysOfTemplate(template: NamedTemplate): string[] | undefined {
  return remember(templateKeys, template, () =>
    template.overridable ? undefined : possibleKeys(template.body),
  );
}

/** All the keys that a part can have, or `undefined` if values decide them. */
export function possibleKeys(part: Term): string[] | undefined {
  const keys = new Set<string>();
  return everyKey(part, (name) => !!keys.add(name)) ? [...keys] : undefined;
}

/** The condition under which `part` has the key `name`. */
export function hasName(part: Term, name: string, scope: Scope): Term {
  if (everyKey(part, (key) => key !== name)) return FALSE;
  return hasNameByShape(part, name, scope) ?? hasKey(part, literal(name));
}

function hasNameByShape(part: Term, name: string, scope: Scope): Term | undefined {
  switch (part.kind) {
    case "mapping": {
      const tests = part.members.map(({ key, value }) => {
        if (key === undefined) return hasName(value, name, scope);
        return key === name ? presence(value, scope, "value") : typeof key === "string" ? FALSE : undefined;
      });
      return tests.every((test) => test !== undefined) ? junction("or", tests) : undefined;
    }
    case "merge":
      return anyPart(part.parts, (inner) => hasName(inner, name, scope));
    case "choice":
      return either(
        part.condition,
        hasName(part.body, name, scope),
        part.otherwise ? hasName(part.otherwise, name, scope) : FALSE,
      );
    case "annotated":
      return part.attributes.block ? undefined : hasName(part.body, name, scope);
    case "binding": {
      const test = hasName(part.body, name, scope);
      return mentions(test, part.variable) ? undefined : test;
    }
    case "include": {
      const { body, overridable, once, parameters } = part.template;
      if (overridable) return undefined;
      const test = remember(
        remember(ownTests, part.template, () => new Map()),
        name,
        () => hasName(body, name, inside(scope)),
      );
      const canRepeat = parameters.size === 0 && !once && isShort(test) && !asksForKey(test);
      return isTrue(test) || canRepeat ? test : undefined;
    }
    case "loop": {
      const source = sourceOfKeys(part, scope);
      return source && call(HAS_KEY, source, literal(name));
    }
    default:
      return undefined;
  }
}

const ownTests = new WeakMap<NamedTemplate, Map<string, Term>>();

/** Such a test may need a part of the template to be run apart, which is no shorter than to run the template. */
const asksForKey = anywhere((term) => ["merge", "loop", "binding", "native"].includes(term.kind), false);

/** The map whose keys a loop gives, if it gives each of them and no other. */
function sourceOfKeys({ over, key, body }: Loop, scope: Scope): Term | undefined {
  const [entry, second] = body.kind === "mapping" ? body.members : [];
  const isSame = entry?.key === key && !second && isTrue(presence(entry.value, scope, "value"));
  return isSame && isKeyed(over.type) ? over : undefined;
}

/** Whether asking a part for a key means running a template, as nothing shorter says which keys it has. */
export function isCostlyToAsk(part: Term, scope: Scope): boolean {
  if (part.kind === "loop" && sourceOfKeys(part, scope)) return false;
  if (part.kind === "choice" || part.kind === "annotated" || possibleKeys(part)) return false;
  return runsTemplate(part) && !holdsHandwritten(part);
}

const runsTemplate = anywhere(
  (term) =>
    ["loop", "include", "reduce"].includes(term.kind) || (term.kind === "tpl" && term.type.kind !== "string"),
  false,
);
const holdsHandwritten = anywhere(({ kind }) => kind === "annotated" || kind === "native", false);

function hasKey(map: Term, key: Term): Term {
  if (
    key.kind === "literal" &&
    isPath(map) &&
    !map.type.nullable &&
    map.type.fields?.get(`${key.value}`)?.nullable === false
  )
    return TRUE;
  return mayHoldNil(map) ? hasGiven(map, key) : call(HAS_KEY, map, key);
}

export function anyPart(parts: readonly Term[], test: (part: Term) => Term): Term {
  return junction("or", parts.map(test));
}

/** The condition under which one of `parts` has a key that is only known when Helm runs. */
export function hasComputed(parts: readonly Term[], key: Term, scope: Scope): Term {
  return anyPart(parts, (part) => {
    const source = part.kind === "loop" ? sourceOfKeys(part, scope) : undefined;
    if (source) return call(HAS_KEY, source, key);
    const names = part.kind === "mapping" ? possibleKeys(part) : undefined;
    if (!names || names.length > 3) return hasKey(part, key);
    const tests = names.map((name) =>
      junction("and", [comparison("eq", key, literal(name)), hasName(part, name, scope)]),
    );
    return junction("or", tests);
  });
}
