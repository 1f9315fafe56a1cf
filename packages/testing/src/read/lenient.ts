import { HelmgenError } from "@helmgen/core";
import { parseDocuments, Source } from "@helmgen/from-values/internal";
import type { Document } from "yaml";

/** Documents that were parsed from a copy of a text, in which some lines are indented further. */
export interface Lenient {
  readonly documents: readonly Document.Parsed[];
  /** Turns an offset in the copy into one in the text. */
  offsetInText(offset: number): number;
}

/**
 * Parses what Helm and Kubernetes take though YAML 1.2 does not, such as a list in brackets whose later lines are not
 * indented. It gives nothing for a text that is past the limits of that parser.
 */
export function parseLeniently(text: string): Lenient | undefined {
  try {
    const { source, documents } = parseDocuments(new Source(text, ""));
    return { documents, offsetInText: (offset) => sameOffset(source.text, offset, text) };
  } catch (error) {
    if (error instanceof HelmgenError) return undefined;
    throw error;
  }
}

/** Only the starts of lines differ, so a place is as far from the end of its line in both texts. */
function sameOffset(copy: string, offset: number, text: string): number {
  const line = copy.slice(0, offset).split("\n").length;
  const endIn = (each: string): number => each.split("\n", line).join("\n").length;
  return Math.max(0, endIn(text) - (endIn(copy) - offset));
}
