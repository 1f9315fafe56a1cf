import type { HelmgenError } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import { remember } from "../model/remember.js";
import type { NamedTemplate, Term } from "../model/terms.js";

const FIX = "put it in define(name, value, { once: true }), or use k8s.generatedSecret()";

/** Helm renders each file and each call of a named template by itself, so a random value cannot be shared among them. */
export class Draws {
  /** Where each random value is used. A named template without arguments counts as one, whoever calls it. */
  readonly #users = new Map<
    number | NamedTemplate,
    { readonly what: string; readonly places: Set<string> }
  >();

  readonly #repeatedLoops = new Set<string>();

  addRepeatedLoop(place: string): void {
    this.#repeatedLoops.add(place);
  }

  add(draw: Term, place: string): void {
    if (draw.kind !== "call" && draw.kind !== "include") return;
    // Nobody expects two files to be rendered at the same instant.
    if (draw.kind === "call" && draw.callee.name === "now") return;
    const key = draw.kind === "include" && draw.args.size === 0 ? draw.template : (draw.draw ?? 0);
    const what =
      draw.kind === "call" ? `one ${draw.callee.name}` : `the random value of "${draw.template.name}"`;
    remember(this.#users, key, () => ({ what, places: new Set() })).places.add(place);
  }

  /** `checksummed` are the files that `checksum()` renders a second time. */
  warnings(checksummed: ReadonlySet<string>): HelmgenError[] {
    const inLoops = [...this.#repeatedLoops].map((place) => {
      const reason =
        `an each() that draws random values is written more than once${place && ` in ${place}`}, and Helm draws ` +
        "them anew each time; give it a name with bind(), and loop over that";
      return new TemplateError("DRAWN_TWICE", reason);
    });
    const inFiles = [...this.#users.values()].flatMap(({ what, places }) => {
      const again = [...places]
        .filter((place) => checksummed.has(place))
        .map((place) => `checksum("${place}")`);
      const all = [...places, ...again];
      if (all.length < 2) return [];
      const reason = `${what} is used in ${all.join(" and ")}, and Helm draws it anew for each; ${FIX}`;
      return new TemplateError("DRAWN_TWICE", reason);
    });
    return [...inFiles, ...inLoops];
  }
}
