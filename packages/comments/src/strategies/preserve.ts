import type { Plugin } from "@helmgen/core";

/** Keeps the lines of a comment as they were written, however long. */
export function preserve(): Plugin {
  return { name: "preserve", wrapComment: (text) => text.split("\n") };
}
