import type { HelmgenError } from "@helmgen/core";
import type { YAMLError } from "yaml";
import type { Source } from "./source.js";

const SPECIAL_SPACE = /^(?:[^#\n]*?:| *-?)(?=[\u00a0\u2000-\u200b\u202f\u3000])/m;
const USE_A_SPACE = "this is a no-break or other special space; use an ordinary one";

/** Mistakes that the parser reports as some other fault, on their line or the one before. Each match ends at the mistake. */
const COMMON_MISTAKES: readonly (readonly [pattern: RegExp, reason: string])[] = [
  [/^ *(?=\t)/m, "a tab cannot be used as indentation; use spaces"],
  [SPECIAL_SPACE, USE_A_SPACE],
  [/^(?=```)/m, "this is a Markdown fence, which is no part of YAML; remove it"],
  [/^ *(?=\/[/*])/m, "comments start with #"],
  [/^(?=<{7} )/m, "this is the marker of a merge conflict; resolve it"],
];

/** The parser's error, in terms of what the file's author must change. */
export function syntaxError(source: Source, { code, pos, message }: YAMLError): HelmgenError {
  const offset = skipComments(source, pos[0]);
  const start = source.lineStart(offset);
  const lines = source.text.slice(start, source.lineEnd(source.lineEnd(offset) + 1));
  for (const [pattern, reason] of COMMON_MISTAKES) {
    const match = pattern.exec(lines);
    if (match) return source.error("INVALID_YAML", reason, start + match.index + match[0].length);
  }
  // A special space makes text of an entry. If a comment ends that text, the parser fails only at the next entry.
  const earlier = dataLineBefore(source, start);
  const space = SPECIAL_SPACE.exec(source.text.slice(earlier, source.lineEnd(earlier)));
  if (space) return source.error("INVALID_YAML", USE_A_SPACE, earlier + space[0].length);

  const reason =
    code === "MULTILINE_IMPLICIT_KEY"
      ? 'a key runs over several lines; look for a missing ": " or wrong indentation'
      : message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
  return source.error("INVALID_YAML", reason, offset);
}

/** The parser puts some faults where the value before them ends, which may be many comments earlier. */
function skipComments(source: Source, offset: number): number {
  const commentOrBlank = /(?:[ \t]*(?:#.*)?\n)+ */y;
  commentOrBlank.lastIndex = source.lineStart(offset);
  return commentOrBlank.test(source.text) ? commentOrBlank.lastIndex : offset;
}

/** Where the last line before `start` starts that is neither a comment nor blank, or else the first line. */
function dataLineBefore(source: Source, start: number): number {
  let line = start;
  do line = source.lineStart(Math.max(0, line - 1));
  while (line > 0 && /^[ \t]*(?:#|$)/.test(source.text.slice(line, source.lineEnd(line))));
  return line;
}
