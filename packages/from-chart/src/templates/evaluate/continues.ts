import { mapArms, type Piece } from "./pieces.js";
import { argumentsOf, call, literal, type Value } from "./values.js";

/** Marks a `continue` among the pieces of a loop's body, until that is complete. */
export const CONTINUE: Piece = { kind: "comment", text: "" };

const [ALWAYS, NEVER] = [literal(true), literal(false)];

/** A loop's body in which what follows a `continue` stands under the condition that this is not reached. */
export function withoutContinues(pieces: readonly Piece[]): readonly Piece[] {
  const index = pieces.findIndex((piece) => skipCondition([piece]) !== NEVER);
  const piece = pieces[index];
  if (piece === undefined) return pieces;
  const before = pieces.slice(0, index);
  if (typeof piece === "string" || piece.kind !== "branch") return before;
  const own = mapArms(piece, withoutContinues);
  const isSilent = own.body.length === 0 && own.kind === "branch" && own.otherwise.length === 0;
  const body = withoutContinues(pieces.slice(index + 1));
  const rest: Piece = { kind: "branch", condition: not(skipCondition([piece])), body, otherwise: [] };
  return [...before, ...(isSilent ? [] : [own]), ...(body.length > 0 ? [rest] : [])];
}

/** The condition under which pieces reach a `continue`. */
function skipCondition(pieces: readonly Piece[]): Value {
  const conditions = pieces.map((piece) => {
    if (piece === CONTINUE) return ALWAYS;
    if (typeof piece === "string" || piece.kind !== "branch") return NEVER;
    return either([
      both(piece.condition, skipCondition(piece.body)),
      both(not(piece.condition), skipCondition(piece.otherwise)),
    ]);
  });
  return either(conditions);
}

function both(first: Value, second: Value): Value {
  return second === NEVER ? NEVER : second === ALWAYS ? first : call("and", first, second);
}

function either(conditions: readonly Value[]): Value {
  const open = conditions.filter((condition) => condition !== NEVER);
  return open.includes(ALWAYS) ? ALWAYS : open.length < 2 ? (open[0] ?? NEVER) : call("or", ...open);
}

function not(condition: Value): Value {
  return argumentsOf(condition, "not")?.[0] ?? call("not", condition);
}
