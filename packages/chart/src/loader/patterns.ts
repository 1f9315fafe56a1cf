// Helm has two languages of wildcards, and neither is that of a shell or of git, which the libraries on npm follow.

/** A line of .helmignore, as Go's `filepath.Match` reads it. Gives `undefined` for one that is malformed. */
export function ignoreRegExp(pattern: string): RegExp | undefined {
  return compile(pattern, /\\.|\[\^?(?:\\.|[^\]\\])+\]|./gsu, (token) => translate(token, "^"));
}

/** A pattern of `.Files.Glob`, which also has `**` and `{a,b}`, and negates a class with `!`. */
export function globRegExp(pattern: string): RegExp | undefined {
  let depth = 0;
  return compile(pattern, /\\.|\[!?(?:\\.|[^\]\\])+\]|\*\*|./gsu, (token) => {
    if (token === "**") return ".*";
    // Helm's matcher counts bytes here, so a wider character is not sure to match.
    if (token === "?") return "[^/\\P{ASCII}]";
    if (token === "," && depth > 0) return "|";
    if (token !== "{" && (token !== "}" || depth === 0)) return translate(token, "!");
    depth += token === "{" ? 1 : -1;
    return token === "{" ? "(?:" : ")";
  });
}

function compile(pattern: string, tokens: RegExp, source: (token: string) => string): RegExp | undefined {
  try {
    return new RegExp(`^${pattern.replace(tokens, source)}$`, "su");
  } catch {
    return undefined;
  }
}

function translate(token: string, negation: string): string {
  if (token === "*") return "[^/]*";
  if (token === "?") return "[^/]";
  // Left open, these make the regular expression malformed too.
  if (token === "[" || token === "\\") return "(";
  if (!token.startsWith("[")) return literal(token);
  const isNegated = token[1] === negation;
  const members = token.slice(isNegated ? 2 : 1, -1).replace(/\\.|[^-]/gsu, literal);
  return `[${isNegated ? "^" : ""}${members}]`;
}

/** Matches one character, which may have a backslash before it. */
function literal(token: string): string {
  return `\\u{${token.codePointAt(token.startsWith("\\") ? 1 : 0)?.toString(16)}}`;
}
