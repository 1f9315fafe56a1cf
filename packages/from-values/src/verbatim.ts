import { type Attributes, attributes, type Modifier } from "@helmgen/core";
import { commentText } from "./comments.js";
import { FromValuesError } from "./errors.js";

/** The comments around a value as a YAML file has them, `#` included. Indentation counts from the value's key. */
export interface CommentLines {
  /** The comment and blank lines above the key. */
  readonly above?: readonly string[] | undefined;
  /** The comment at the end of the key's line. */
  readonly trailing?: string | undefined;
  /** The comment and blank lines after the value. */
  readonly below?: readonly string[] | undefined;
}

/**
 * Gives a value exactly these comments in values.yaml, in place of its description.
 *
 * @example leaf({ default: {} }, verbatim({ above: ["## Resources"], below: ["  # cpu: 100m"] }))
 */
export function verbatim({ above = [], trailing = "", below = [] }: CommentLines = {}): Modifier {
  if (!Array.isArray(above) || !Array.isArray(below) || typeof trailing !== "string") {
    throw new FromValuesError(
      "INVALID_VALUE",
      "verbatim takes arrays of lines as above and below, and a string as trailing",
    );
  }
  return attributes(commentAttributes({ above, trailing, below }));
}

/** The attributes of a node that has exactly these comments. */
export function commentAttributes({ above = [], trailing = "", below = [] }: CommentLines): Attributes {
  const text = above.join("\n");
  const comment = { text, means: commentText(text) };
  const ending = { text: ` ${trailing}`, means: commentText(trailing).trim() };
  const layout = {
    column: 0,
    comment: above.length > 0 ? comment : undefined,
    trailing: trailing ? ending : undefined,
    below: below.length > 0 ? below.join("\n") : undefined,
  };
  return { comment: comment.means, wrap: "verbatim", trailing: ending.means, layout };
}
