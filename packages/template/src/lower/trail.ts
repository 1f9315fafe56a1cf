import type { Path } from "@helmgen/core";

/** A path, last step first, so that a step down copies nothing. */
export type Trail = { readonly step: string | number; readonly parent: Trail } | undefined;

export function trailOf(path: Path): Trail {
  return path.reduce<Trail>((parent, step) => ({ step, parent }), undefined);
}

export function pathOf(trail: Trail): Path {
  return trail ? [...pathOf(trail.parent), trail.step] : [];
}
