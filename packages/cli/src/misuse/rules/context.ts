import type { Probes } from "../probes.js";
import type { Declared } from "../source/declared.js";
import type { Parameter } from "../source/provenance.js";
import type { Syntax } from "../source/tree.js";

/** What a rule works with. */
export interface Context {
  readonly probes: Probes;
  /** Reports a place. Only its first warning is kept. */
  warn(place: Syntax, reason: string): void;
  /** What the user's TypeScript says of a parameter. */
  declared(parameter: Parameter): Declared;
}

/** Adds probes to a node of the bundle, if it is one that the rule is about. */
export type Rule = (node: Syntax, context: Context) => void;
