import { TestingError } from "../../errors.js";
import type { Resource } from "../charts/view.js";
import type { Step } from "./fields.js";

/** Stands between the steps of a place, as their keys may hold dots and slashes. */
const GAP = "\0";

/** The fields that a user has no interest in. */
export class Ignored {
  readonly #patterns: readonly RegExp[];

  /** Each pattern is some steps in a row, as a report prints them, where `*` stands for any text within a step. */
  constructor(patterns: readonly string[]) {
    this.#patterns = patterns.map((pattern) => {
      const source = pattern
        .trim()
        .replace(/\["([^"]*)"\]|\[(?:\w+=)?([^\]]*)\]/g, ".$1$2")
        .replace(/^\./, "")
        .replace(/\s+|\W/g, (sign) => {
          if (sign === "*") return `[^${GAP}]*`;
          return /[./\s]/.test(sign) ? `[${sign}${GAP}]` : `[\\u{${sign.charCodeAt(0).toString(16)}}]`;
        });
      if (!source) throw new TestingError("INVALID_OPTION", "a field to ignore cannot be empty");
      return new RegExp(`${GAP}${source}${GAP}`, "u");
    });
  }

  /** With `isGrave`, a pattern counts only if it starts at the resource or at the top of its fields. */
  has({ kind, name }: Resource, steps: readonly Step[], isGrave: boolean): boolean {
    const words = steps.map((step) => (typeof step === "object" ? step.label.replace(/^\w+=/, "") : step));
    const title = GAP + kind + GAP + name;
    const place = [title, ...words, ""].join(GAP);
    return this.#patterns.some((pattern) => {
      const start = place.search(pattern);
      return start >= 0 && (!isGrave || start <= title.length);
    });
  }
}
