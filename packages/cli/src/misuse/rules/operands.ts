import type { ReferenceFacts } from "@helmgen/template/internal";
import { canWatchObject } from "../probes.js";
import { callsOf } from "../source/bindings.js";
import {
  areReferences,
  type Keys,
  type Parameter,
  type Provenance,
  provenanceOf,
} from "../source/provenance.js";
import { parentOf, perNode, type Syntax } from "../source/tree.js";
import { isHarmless, isOnlyCopied, isPassedOn } from "../source/usage.js";
import { factsOf, isCollection, mayBeFalse } from "../values.js";
import type { Context } from "./context.js";

// When is JavaScript on a reference a mistake? The running program shows that an operand is a reference, and its type
// shows what Helm may find there. The source shows what else the operand could have been, and so what a test of it can
// mean. If it is always a reference, every test is a mistake. If it is always there but may be plain (a field of a
// reference that a caller gave, or a parameter that is declared as required), a test is a mistake where Helm's answer
// could differ from JavaScript's. Anything else may be absent, so a test asks whether it was passed, which is right. The
// exception is a flag: a boolean that is tested, and that the code under the test never uses, was meant for its value.

/** An expression that has turned out to be a reference. */
export interface Operand extends ReferenceFacts {
  readonly node: Syntax;
  /** It was read from another reference. */
  readonly hasReferenceOwner?: boolean;
}

const MAY_BE_REFERENCE =
  /^(?:Identifier|(?:Member|Chain|Call|TaggedTemplate|Await|Yield|Assignment|Sequence|Logical|Conditional|This)Expression)$/;

/** Whether the value of an expression can be a reference, for all that its form says. */
export function mayBeReference(node: Syntax): boolean {
  return MAY_BE_REFERENCE.test(node.type);
}

/** Shows `see` each value of an expression, as an operand too if it is a reference. */
export function watchOperand(
  node: Syntax,
  { probes }: Context,
  see: (operand: Operand | undefined, value: unknown) => void,
): void {
  let owner: unknown;
  const member = node.type === "ChainExpression" ? node.expression : node;
  probes.watch(node, (value) => {
    const facts = factsOf(value);
    see(facts && { ...facts, node, hasReferenceOwner: factsOf(owner) !== undefined }, value);
  });
  if (member.type !== "MemberExpression" || !canWatchObject(member)) return;
  probes.watch(member.object, (value) => {
    owner = value;
  });
}

const placesOf = perNode((node: Syntax) => provenanceOf(node));

/** Whether an operand is a reference whenever its line runs. */
export function isAlwaysReference({ node }: Operand): boolean {
  return areReferences(placesOf(node));
}

/** Whether an operand is a field of a reference, here or in a caller. */
export function isField({ node, hasReferenceOwner }: Operand): boolean {
  return hasReferenceOwner || isFieldInCaller(node);
}

const isFieldInCaller = perNode((node: Syntax) =>
  placesOf(node).some(
    (place) =>
      place.kind === "parameter" && place.keys.length > 0 && getsReference(place, place.keys.slice(0, -1), 3),
  ),
);

function getsReference({ fn, index }: Parameter, keys: Keys, callers: number): boolean {
  const isReference = (place: Provenance): boolean =>
    place.kind === "parameter"
      ? callers > 1 && getsReference(place, place.keys, callers - 1)
      : place.kind === "reference";
  return callsOf(fn).some((call) => provenanceOf(call.arguments[index], keys).some(isReference));
}

/** Whether a value from these places is never absent. */
export function areGiven(places: readonly Provenance[], context: Context): boolean {
  return places.every((place) =>
    place.kind === "parameter" ? context.declared(place) === "required" : place.kind !== "unknown",
  );
}

/** Whether a test for `undefined` or null should have been left to Helm. */
export function isMistakenPresenceTest(operand: Operand, context: Context): boolean {
  if (isAlwaysReference(operand)) return true;
  if (!operand.type.nullable || isOnlyCopied(operand.node) || isHarmless(operand.node)) return false;
  return isField(operand) || areGiven(placesOf(operand.node), context);
}

/** Whether a test for truth should have been left to Helm. */
export function isMistakenTruthTest(operand: Operand, context: Context): boolean {
  const { node, type } = operand;
  if (isAlwaysReference(operand)) return true;
  if (!mayBeFalse(operand) || isHarmless(node) || (isCollection(operand) && isOnlyCopied(node))) return false;
  if (type.kind === "boolean" && !isPassedOn(node)) return true;
  if (isField(operand) || areGiven(placesOf(node), context)) return true;

  // With no annotation, the calls say whether an argument is optional.
  const parent = parentOf(node);
  const usesValue =
    !isPassedOn(node) || (parent !== undefined && "operator" in parent && parent.operator.startsWith("||"));
  return (
    usesValue &&
    isAlwaysPassed(node) &&
    placesOf(node).every((place) => context.declared(place as Parameter) === "untyped")
  );
}

/** Whether an expression is a whole argument that every call gives. */
export const isAlwaysPassed = perNode((node: Syntax) =>
  placesOf(node).every((place) => {
    const calls = place.kind === "parameter" && place.keys.length === 0 ? callsOf(place.fn) : [];
    const given = calls.flatMap((call) => provenanceOf(call.arguments[(place as Parameter).index]));
    return calls.length > 0 && given.every(({ kind }) => kind === "reference" || kind === "present");
  }),
);
