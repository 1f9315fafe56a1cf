import type { CommentContext, CommentLine, Plugin } from "@helmgen/core";
import { CommentsError } from "../errors.js";
import { fillGreedily } from "../lines/greedy.js";
import { wrapParagraphs } from "../lines/paragraph.js";
import { readAnnotations } from "../syntax/annotations.js";

/** Stands in for a space at which no strategy may break. Core escapes it, so a comment never holds one. */
const UNBREAKABLE = "\uffff";
/** helm-docs takes a description's `(type)` and first word from the line of its `--`. */
const DESCRIPTION_START = /^-- +(?:\([^()\n]*\) *)?/gm;
/** The blanks before a word that would be read as an annotation if it began a line. */
const BEFORE_TAG = /(?<=\S)[ \t]+(?=--|@\w|renovate:|yaml-language-server:)/g;

/**
 * Keeps whole what helm-docs, Bitnami's generator, schema generators, Renovate and editors read from comments, and
 * commented-out YAML. The rest is wrapped by `prose`, or greedily.
 *
 * @example stringify(values, { template: false, plugins: [annotations(balanced())] })
 */
export function annotations(prose?: Plugin): Plugin {
  if (prose !== undefined && typeof prose?.wrapComment !== "function") {
    const reason = "annotations takes a plugin that has wrapComment, as in annotations(balanced())";
    throw new CommentsError("INVALID_PLUGIN", reason);
  }
  return {
    name: prose ? `annotations(${prose.name})` : "annotations",
    wrapComment(text, context) {
      const lines = text.split("\n");
      const found = readAnnotations(lines);
      // The prose between two annotations is wrapped in one call, so that a strategy sees its lists and tables.
      return found.flatMap((annotation, index) => {
        if (annotation) return annotation;
        if (index > 0 && !found[index - 1]) return [];
        let end = index;
        while (end < lines.length && !found[end]) end++;
        return wrapProse(lines.slice(index, end).join("\n"), context, prose);
      });
    },
  };
}

function wrapProse(text: string, context: CommentContext, prose: Plugin | undefined): CommentLine[] {
  const marked = text.replace(DESCRIPTION_START, markUnbreakable).replace(BEFORE_TAG, markUnbreakable);
  const lines =
    prose?.wrapComment?.(marked, context) ?? wrapParagraphs(marked, context.width, { fill: fillGreedily });
  if (!Array.isArray(lines)) throw new Error("wrapComment must return an array of lines");
  return lines.map((line: CommentLine) =>
    typeof line === "string" ? restoreSpaces(line) : { ...line, text: restoreSpaces(line.text) },
  );
}

function markUnbreakable(text: string): string {
  return text.replace(/[ \t]/g, UNBREAKABLE);
}

function restoreSpaces(text: string): string {
  return text.replaceAll(UNBREAKABLE, " ");
}
