import type { Path } from "@helmgen/core";
import { childOf, type Fields, isRecord, setAt } from "../data.js";

/** A map with more keys than this costs too much to copy for each value that is tried in it. */
const WIDE = 64;

/** What is known of a map that a search changes in place. */
export interface Draft {
  readonly owner: object;
  /** The schema that last accepted it, and the keys that have changed since. */
  acceptedBy?: object;
  readonly changed: Set<string>;
}

const drafts = new WeakMap<object, Draft>();

export function draftOf(value: object): Draft | undefined {
  return drafts.get(value);
}

/**
 * As `setAt`, but a wide map is copied only once for each `owner`, and then changed in place, so that the time for a
 * change does not grow with the number of values. `undo` gains the steps that take such changes back.
 */
export function drafted<T>(root: T, path: Path, value: unknown, owner: object, undo: (() => void)[]): T {
  const [step, ...rest] = path;
  if (typeof step !== "string" || !isRecord(root)) return setAt(root, path, value);
  const before = childOf(root, step);
  const child = drafted(before, rest, value, owner, undo);
  const draft = drafts.get(root);
  if (draft?.owner !== owner || step === "__proto__") {
    const copy = setAt(root, [step], child);
    if (Object.keys(copy).length > WIDE) drafts.set(copy, { owner, changed: new Set() });
    return copy;
  }
  const put = (member: unknown): void => {
    if (member === undefined) delete root[step];
    else (root as Fields)[step] = member;
    draft.changed.add(step);
  };
  put(child);
  undo.push(() => put(before));
  return root;
}
