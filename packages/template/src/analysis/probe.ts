import { stringify } from "@helmgen/core";
import { LEN } from "../functions/primitives.js";
import { type Owner, Registry } from "../lower/registry.js";
import { topScope } from "../lower/scope.js";
import { definitionText } from "../lower/text.js";
import { call, choice, concat, literal } from "../model/make.js";
import { binding } from "../model/structure.js";
import type { Loop, Term, Variable } from "../model/terms.js";
import { mentions } from "../model/traverse.js";

// A probe is a text with a template's control flow, in which each branch prints its index. Parts that print nothing
// are left out, so that Helm works out no more than it must.

export const SILENT: Term = literal("");

export function isSilent(probe: Term): boolean {
  return probe.kind === "literal" && probe.value === "";
}

export function mark(branch: number): Term {
  return literal(`${branch} `);
}

export function guarded(condition: Term, yes: Term, no: Term = SILENT): Term {
  return isSilent(yes) && isSilent(no) ? SILENT : choice(condition, yes, no);
}

export function bound(variable: Variable, value: Term, body: Term): Term {
  return mentions(body, variable) ? binding(variable, value, body) : body;
}

/** How many times a loop runs. */
export function rounds({ over, item, key }: Loop): Term {
  return item === key ? over : call(LEN, over);
}

/** The template that prints what `probes` do, with named templates of its own beside the chart's. */
export function probeSource(probes: readonly Term[], owner: Owner): string {
  const registry = new Registry(owner);
  const body = definitionText(concat(probes), topScope(registry));
  const definitions = registry.definitions().map((definition) => stringify(definition));
  return `${definitions.join("")}\nbranches: "\n${body}"\n`;
}
