import { armsOf, type Piece } from "../evaluate/pieces.js";
import { argumentsOf, pathOf, unnamed, type Value } from "../evaluate/values.js";

/** Named templates are followed this deep, which also ends one that calls itself. */
const DEEPEST = 4;

/** Whether a value is a name: the release's or the chart's, or a text that is cut to length as names are. */
export function isName(
  named: Value,
  bodyOf: (name: string) => readonly Piece[] | undefined,
  depth = 0,
): boolean {
  const value = unnamed(named);
  const isPartOfName = (piece: Piece): boolean => {
    if (typeof piece === "string") return /^[\w.-]*$/.test(piece);
    if (piece.kind === "output") return isName(piece.value, bodyOf, depth + 1);
    return piece.kind === "branch" ? armsOf(piece).flat().every(isPartOfName) : piece.kind !== "repeat";
  };
  if (value.kind === "include") return depth < DEEPEST && (bodyOf(value.name)?.every(isPartOfName) ?? false);
  const trimmed = argumentsOf(value, "trimSuffix", "trimAll", "lower")?.at(-1);
  if (trimmed) return isName(trimmed, bodyOf, depth);
  return argumentsOf(value, "trunc") !== undefined || /^(?:Release|Chart),Name/.test(`${pathOf(value)}`);
}
