import { remember } from "../model/remember.js";
import { outcomes } from "../model/structure.js";
import type { NamedTemplate, Term } from "../model/terms.js";
import { anywhere, subterms } from "../model/traverse.js";
import type { ValueType } from "../model/types.js";
import { isCollection, isKeyed } from "../model/types.js";
import type { Code } from "./code.js";
import { apply, constant, pipe } from "./code.js";
import { isNullable } from "./facts.js";
import { repeatablePresence } from "./presence.js";
import type { Scope } from "./scope.js";

// A named template can only print. This file says how it prints its value, and how a call reads that back.

/**
 * A string, integer or boolean is printed bare, as a person would, and all else as YAML. So is one that may be absent,
 * unless its calls can tell that without reading the output.
 */
export function printsText(template: NamedTemplate, scope: Scope): boolean {
  const { body, isPart, once, replaces } = template;
  if (replaces) return printsText(replaces, scope);
  if (!["string", "integer", "boolean"].includes(body.type.kind)) return false;
  if (!isNullable(body, scope)) return true;
  const writesNull = outcomes(body).some(({ kind, type }) => kind === "literal" && type.nullable);
  return !isPart && !once && !writesNull && repeatablePresence(template, scope) !== undefined;
}

/** The value in a named template's output. */
export function decode(output: Code, template: NamedTemplate, scope: Scope): Code {
  const { body } = template;
  const { type } = body;
  if (printsText(template, scope)) {
    if (type.kind === "string") return output;
    if (type.kind === "boolean") return apply("eq", output, constant("true"));
    return template.overridable ? pipe(pipe(output, "trim"), "float64") : pipe(output, "int64");
  }
  // Helm deletes this text only from the finished file.
  const yaml = mayPrintNil(body) ? pipe(output, "replace", constant("<no value>"), constant("")) : output;
  if (isCollection(type) && !isNullable(body, scope))
    return parseYaml(yaml, type, mayLoseNewlineIn(template));
  return parseAnyYaml(yaml);
}

const mayPrintNil = anywhere(
  (term) => term.kind === "call" && term.callee.name === "print" && term.args[0]?.type.nullable === true,
);

/** Helm can only parse a mapping or a list, so the text becomes the one item of a list. */
export function parseAnyYaml(text: Code): Code {
  const asList = pipe(pipe(text, "nindent", constant(2)), "printf", constant("-%s\n"));
  return pipe(pipe(asList, "fromYamlArray"), "first");
}

export function parseYaml(text: Code, type: ValueType, endLine: boolean): Code {
  return pipe(
    endLine ? pipe(text, "printf", constant("%s\n")) : text,
    isKeyed(type) ? "fromYaml" : "fromYamlArray",
  );
}

const losing = new WeakMap<NamedTemplate, boolean>();

function mayLoseNewlineIn(template: NamedTemplate): boolean {
  return remember(
    losing,
    template,
    () => Boolean(template.overridable || template.once) || mayLoseNewline(template.body),
  );
}

/** `toYaml` drops its last newline, which may be the end of a string. */
function mayLoseNewline(term: Term): boolean {
  return outcomes(term).some((outcome) => {
    switch (outcome.kind) {
      case "mapping":
        return outcome.members.some(({ value }) => mayLoseNewline(value));
      case "list":
      case "merge":
      case "spread":
        return subterms(outcome).some(mayLoseNewline);
      case "loop":
        return mayLoseNewline(outcome.body);
      case "include":
        return mayLoseNewlineIn(outcome.template);
      default:
        return outcome.kind === "native" || outcome.kind === "parsed" || isCollection(outcome.type);
    }
  });
}
