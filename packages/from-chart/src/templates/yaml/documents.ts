import { type Aside, armsOf, type Branch, isBlock, mapArms, type Repeat } from "../evaluate/pieces.js";
import { giveUp } from "../unconvertible.js";
import { keyOf, leavesOf, type Member, prints } from "./members.js";

/** What a file holds: whole documents, and blocks around them. */
export type Part =
  { readonly kind: "document"; readonly members: readonly Member[] } | Aside | Branch<Part> | Repeat<Part>;

/** Cuts a file's members at each `---`, and where one block of a whole resource follows another. */
export function documentsOf(members: readonly Member[]): Part[] {
  const parts: Part[] = [];
  let open: Member[] = [];
  const close = (): void => {
    parts.push(...partsOf(open));
    open = [];
  };
  for (const member of members) {
    if (member.kind === "separator") {
      close();
    } else if (isBlock(member) && hasSeparator([member])) {
      const [head, tail] = open.some(({ kind }) => kind === "entry") ? cut(member) : [[], member];
      open.push(...head);
      close();
      if (isBlock(tail)) parts.push(mapArms(tail, documentsOf));
    } else {
      open.push(member);
    }
  }
  close();
  return parts;
}

function hasSeparator(members: readonly Member[]): boolean {
  return leavesOf(members).some(({ kind }) => kind === "separator");
}

/** What a block adds to the document before it, and the rest of it. */
function cut(block: Branch<Member> | Repeat<Member>): [head: Member[], tail: Member] {
  const end = (arm: readonly Member[]): number => {
    const index = arm.findIndex((member) => hasSeparator([member]));
    return index < 0 ? arm.length : index;
  };
  const head = mapArms(block, (arm) => arm.slice(0, end(arm)));
  if (!prints(head)) return [[], block];
  if (block.kind === "repeat") giveUp("a loop starts in the middle of a document");
  return [[head], mapArms(block, (arm) => arm.slice(end(arm)))];
}

function partsOf(members: readonly Member[]): Part[] {
  const isWhole = (member: Member): boolean =>
    !prints(member) ||
    member.kind === "splice" ||
    (isBlock(member) && armsOf(member).every((arm) => arm.every(isWhole) || hasKind(arm)));
  if (members.every(isWhole)) return members.map(wholePart);
  if (!hasKind(members) && !members.some(({ kind }) => kind === "splice"))
    giveUp("one of its documents has no kind");
  const start = members.findIndex(prints);
  return [...members.slice(0, start).map(wholePart), { kind: "document", members: members.slice(start) }];
}

function wholePart(member: Member): Part {
  if (member.kind === "comment" || member.kind === "fail") return member;
  if (member.kind === "repeat" && hasKind(member.body))
    giveUp("a loop prints resources with no --- between them");
  return isBlock(member) ? mapArms(member, partsOf) : { kind: "document", members: [member] };
}

function hasKind(members: readonly Member[]): boolean {
  const keys = leavesOf(members).map(keyOf);
  return keys.includes("kind") && keys.includes("apiVersion");
}
