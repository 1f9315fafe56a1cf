import { HelmgenError, type Path } from "@helmgen/core";

// A whole RE2 engine would take longer to load than a chart takes to build, and JavaScript has parsed the pattern
// already. What remains is the syntax that JavaScript has and RE2 lacks.
const TOKEN =
  /\\[pP]\{[^}]*\}|\\x\{[^}]*\}|\\x[\da-fA-F]{2}|\\[\s\S]|\(\?<?[=!]|\[\^?\]|\[:\^?\w+:\]|\{\d+(?:,\d*)?\}|[\s\S]/g;
const ESCAPE = /^\\(?:[afnrtvdDsSwW0]|x.+|[pP]\{\^?[A-Za-z_]+\}|[^\w\x80-\uffff]|_)$/s;
const OUTSIDE_CLASS = /^\\[AbBzQE]$/;
const MAX_REPEAT = 1000;

/** Refuses a regular expression that Helm's engine, RE2, would reject. */
export function checkPattern(pattern: string, path: Path = []): void {
  const problem = findProblem(pattern);
  if (!problem) return;
  const reason = `Helm's regular expressions are RE2, which cannot read /${pattern}/: ${problem}`;
  throw new HelmgenError("INVALID_PATTERN", reason, { path });
}

function findProblem(pattern: string): string | undefined {
  let inClass = false;
  // RE2 limits the product of nested counts, so each open group keeps its largest.
  const groups = [1];
  let last = 1;
  for (const [token] of pattern.matchAll(TOKEN)) {
    if (token.startsWith("\\") && !ESCAPE.test(token) && (inClass || !OUTSIDE_CLASS.test(token))) {
      if (/^\\[1-9k]/.test(token)) return "it has no backreferences";
      return token === "\\u" ? "write \\x{…} or the character itself for \\u" : `it has no escape ${token}`;
    }
    if (inClass) {
      inClass = !/^(?:\[\^?)?\]$/.test(token);
    } else if (token.startsWith("(?")) {
      return "it has no lookahead or lookbehind; give a pattern without them";
    } else if (/^\[\^?\]$/.test(token)) {
      return `it has no ${token}; write [\\s\\S] for any character`;
    } else if (/^\{\d/.test(token)) {
      last *= Math.max(1, ...(token.match(/\d+/g) ?? []).map(Number));
      if (last > MAX_REPEAT) return `it repeats at most ${MAX_REPEAT} times; limit the length in another way`;
      groups.push(Math.max(groups.pop() ?? 1, last));
    } else if (token === ")") {
      last = groups.pop() ?? 1;
      groups.push(Math.max(groups.pop() ?? 1, last));
    } else {
      if (token === "(") groups.push(1);
      inClass = token === "[";
      last = 1;
    }
  }
  return undefined;
}
