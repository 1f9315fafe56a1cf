import { type Aside, armsOf, type Branch, isBlock, type Piece, type Repeat } from "../evaluate/pieces.js";
import type { Value } from "../evaluate/values.js";
import type { Row } from "../layout/rows.js";

/** What stands at one level of a YAML document. A list of members is a mapping, a list or a scalar, by what it holds. */
export type Member =
  | Entry
  | { readonly kind: "item"; readonly body: readonly Member[] }
  | Scalar
  | Splice
  | { readonly kind: "empty"; readonly shape: Shape }
  | BlockScalar
  /** YAML whose structure depends on what its actions print. */
  | { readonly kind: "source"; readonly rows: readonly Row[] }
  | { readonly kind: "separator" }
  | Aside
  | Branch<Member>
  | Repeat<Member>;

export type Shape = "list" | "map";

export interface Entry {
  readonly kind: "entry";
  readonly key: Scalar;
  readonly body: readonly Member[];
}

export type Scalar =
  | { readonly kind: "constant"; readonly value: string | number | boolean | null }
  | { readonly kind: "scalar"; readonly pieces: readonly Piece[]; readonly quote: "" | '"' | "'" };

/** An action whose output is a whole value, or some entries or items. */
export interface Splice {
  readonly kind: "splice";
  readonly value: Value;
  /** It stands on the line of its key or dash, and nothing indents a second line. */
  readonly isInline: boolean;
}

export interface BlockScalar {
  readonly kind: "blockScalar";
  /** Such as `|` or `>-`. */
  readonly header: string;
  /** Without the block's own indentation. */
  readonly rows: readonly Row[];
}

export const NULL: Member = { kind: "constant", value: null };

/** The members, with those of their blocks in place of the blocks. */
export function leavesOf(members: readonly Member[]): Member[] {
  return members.flatMap((member) => (isBlock(member) ? armsOf(member).flatMap(leavesOf) : member));
}

/** Whether a member can print anything. */
export function prints(member: Member): boolean {
  if (isBlock(member)) return armsOf(member).some((arm) => arm.some(prints));
  return member.kind !== "comment" && member.kind !== "fail";
}

/** Whether the members give something, whichever way their blocks go. */
export function isFilled(members: readonly Member[], isSpliceFilled: (value: Value) => boolean): boolean {
  return members.some((member) => {
    if (member.kind === "branch") return armsOf(member).every((arm) => isFilled(arm, isSpliceFilled));
    if (member.kind === "splice") return isSpliceFilled(member.value);
    return member.kind !== "repeat" && member.kind !== "comment";
  });
}

/** The key of an entry, if it is a constant. */
export function keyOf(member: Member): string | undefined {
  return member.kind === "entry" && member.key.kind === "constant" ? String(member.key.value) : undefined;
}

/** The constant string under a key. */
export function stringAt(members: readonly Member[], key: string): string | undefined {
  const entry = members.find((member): member is Entry => keyOf(member) === key);
  const [only, second] = entry?.body.filter(prints) ?? [];
  return !second && only?.kind === "constant" && typeof only.value === "string" ? only.value : undefined;
}

/** Whether the members make a list or a mapping, if any of them says. */
export function shapeOf(
  members: readonly Member[],
  ofSplice: (value: Value) => Shape | undefined,
): Shape | undefined {
  const leaves = leavesOf(members);
  if (leaves.some(({ kind }) => kind === "entry")) return "map";
  if (leaves.some(({ kind }) => kind === "item")) return "list";
  return leaves.map((leaf) => (leaf.kind === "splice" ? ofSplice(leaf.value) : undefined)).find(Boolean);
}
