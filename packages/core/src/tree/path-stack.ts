import { CoreError, type ErrorCodes, type HelmgenError } from "../errors.js";
import type { Path } from "../location.js";
import { isNode } from "../nodes/brand.js";
import type { Step } from "../nodes/node.js";

/** Far deeper than any chart, and far from the end of the stack. */
export const MAX_DEPTH = 256;

/** The way from a tree's root to the place that a traversal has reached. It refuses cycles and deep nesting. */
export class PathStack {
  readonly #owners: object[] = [];
  readonly #steps: Step[] = [];

  enter(owner: object, step: Step): void {
    this.#steps.push(step);
    // A scalar holds nothing, so it adds no level.
    if (this.#owners.push(owner) > MAX_DEPTH && !(isNode(owner) && owner.kind === "scalar"))
      throw this.#overflow();
  }

  leave(): void {
    this.#owners.pop();
    this.#steps.pop();
  }

  /** The path of this place, or of the child under `last`. */
  path(last?: Step): Path {
    return [...this.#steps, last].filter((step) => step !== undefined);
  }

  /** An error at this place, or at the child under `step`. */
  error(code: ErrorCodes["core"], reason: string, step?: Step): HelmgenError {
    return new CoreError(code, reason, { path: this.path(step) });
  }

  // Every cycle ends up too deep, so sound trees pay nothing for the search.
  #overflow(): HelmgenError {
    const repeat = this.#owners.findIndex((owner, index) => this.#owners.indexOf(owner) < index);
    if (repeat < 0) return this.error("TOO_DEEP", `nested more than ${MAX_DEPTH} levels deep`);
    this.#steps.length = repeat + 1;
    return this.error("CYCLE", "this value contains itself");
  }
}
