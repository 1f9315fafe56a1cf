import { toTerm } from "../../model/convert.js";
import { argument } from "../../model/make.js";
import { ANY, BOOLEAN, INTEGER, listOf, STRING } from "../../model/types.js";
import type { Expr, Ref } from "../../typing/forms.js";
import type { Text } from "../../typing/templated.js";
import {
  direct,
  FALLIBLE,
  int,
  type NumberInput,
  type Pattern,
  pattern,
  piped,
  STRINGS,
  text,
} from "./signature.js";

/** In upper case. An enum stays one, and so fits a field that takes those words. */
export function upper<T extends string>(s: Expr<T>): Expr<string extends T ? string : Uppercase<T>>;
export function upper(s: Text): Expr<string>;
export function upper(s: Text): Expr<string> {
  return piped("upper", STRING, [text(s)]);
}

/** In lower case. An enum stays one. */
export function lower<T extends string>(s: Expr<T>): Expr<string extends T ? string : Lowercase<T>>;
export function lower(s: Text): Expr<string>;
export function lower(s: Text): Expr<string> {
  return piped("lower", STRING, [text(s)]);
}

/** With a capital at the start of each word. */
export const title = (s: Text): Expr<string> => piped("title", STRING, [text(s)]);

/** Without a capital at the start of any word. */
export const untitle = (s: Text): Expr<string> => piped("untitle", STRING, [text(s)]);

/** `http_server` as `HttpServer`. */
export const camelcase = (s: Text): Expr<string> => piped("camelcase", STRING, [text(s)]);

/** `HttpServer` as `http_server`. */
export const snakecase = (s: Text): Expr<string> => piped("snakecase", STRING, [text(s)]);

/** `HttpServer` as `http-server`. */
export const kebabcase = (s: Text): Expr<string> => piped("kebabcase", STRING, [text(s)]);

/** Without white space at either end. */
export const trim = (s: Text): Expr<string> => piped("trim", STRING, [text(s)]);

/** Without any white space. */
export const nospace = (s: Text): Expr<string> => piped("nospace", STRING, [text(s)]);

/** Without any of `characters` at either end. */
export const trimAll = (s: Text, characters: Text): Expr<string> =>
  piped("trimAll", STRING, [text(characters), text(s)]);

/** Without `prefix`, if it starts with it. */
export const trimPrefix = (s: Text, prefix: Text): Expr<string> =>
  piped("trimPrefix", STRING, [text(prefix), text(s)]);

/** Without `suffix`, if it ends with it. */
export const trimSuffix = (s: Text, suffix: Text): Expr<string> =>
  piped("trimSuffix", STRING, [text(suffix), text(s)]);

/** The first `length` bytes, or the last if `length` is negative. */
export const trunc = (s: Text, length: NumberInput): Expr<string> =>
  piped("trunc", STRING, [int(length), text(s)]);

/** Cut to `length` with `...` at the end. */
export const abbrev = (s: Text, length: NumberInput): Expr<string> =>
  piped("abbrev", STRING, [int(length), text(s)]);

/** `count` times over. */
export const repeat = (s: Text, count: NumberInput): Expr<string> =>
  piped("repeat", STRING, [int(count), text(s)], FALLIBLE);

/** With line breaks between words, at `width` columns. */
export const wrap = (s: Text, width: NumberInput): Expr<string> =>
  piped("wrap", STRING, [int(width), text(s)]);

/** With spaces before each line. It is for text inside a string: YAML is indented for you. */
export const indent = (s: Text, columns: NumberInput): Expr<string> =>
  piped("indent", STRING, [int(columns), text(s)], FALLIBLE);

/** As `indent`, after a newline. */
export const nindent = (s: Text, columns: NumberInput): Expr<string> =>
  piped("nindent", STRING, [int(columns), text(s)], FALLIBLE);

/** The bytes from `start` up to `end`. */
export const substr = (s: Text, start: NumberInput, end: NumberInput): Expr<string> =>
  piped("substr", STRING, [int(start), int(end), text(s)], FALLIBLE);

/** With each `search` replaced. */
export const replace = (s: Text, search: Text, replacement: Text): Expr<string> =>
  piped("replace", STRING, [text(search), text(replacement), text(s)]);

/** Whether `part` occurs in it. */
export const contains = (s: Text, part: Text): Expr<boolean> =>
  direct("contains", BOOLEAN, [text(part), text(s)]);

/** Whether it starts with `prefix`. */
export const hasPrefix = (s: Text, prefix: Text): Expr<boolean> =>
  direct("hasPrefix", BOOLEAN, [text(prefix), text(s)]);

/** Whether it ends with `suffix`. */
export const hasSuffix = (s: Text, suffix: Text): Expr<boolean> =>
  direct("hasSuffix", BOOLEAN, [text(suffix), text(s)]);

/** In double quotes, which become part of the string. YAML is quoted for you. */
export const quote = (s: Text): Expr<string> => piped("quote", STRING, [text(s)]);

/** In single quotes, which become part of the string. */
export const squote = (s: Text): Expr<string> => piped("squote", STRING, [text(s)]);

/** The parts with a space between them. */
export const cat = (...parts: readonly Text[]): Expr<string> => direct("cat", STRING, parts.map(text));

/** Go's `printf`. An integer suits `%d` wherever it came from. */
export const printf = (format: Text, ...args: readonly unknown[]): Expr<string> =>
  direct("printf", STRING, [text(format), ...args.map((arg) => argument("format", toTerm(arg)))]);

/** The pieces between the separators. */
export const split = (s: Text, separator: Text): Ref<string[]> =>
  piped("splitList", listOf(STRING), [text(separator), text(s)]);

/** The last part of a path. */
export const base = (s: Text): Expr<string> => piped("base", STRING, [text(s)]);

/** A path without its last part. */
export const dir = (s: Text): Expr<string> => piped("dir", STRING, [text(s)]);

/** A path's extension, with its dot. */
export const ext = (s: Text): Expr<string> => piped("ext", STRING, [text(s)]);

/** A path without needless `.`, `..` and `/`. */
export const clean = (s: Text): Expr<string> => piped("clean", STRING, [text(s)]);

/** Whether the pattern matches anywhere in it. */
export const regexMatch = (s: Text, regex: Pattern): Expr<boolean> =>
  direct("mustRegexMatch", BOOLEAN, [pattern(regex), text(s)], FALLIBLE);

/** The first match, or `""`. */
export const regexFind = (s: Text, regex: Pattern): Expr<string> =>
  piped("regexFind", STRING, [pattern(regex), text(s)], FALLIBLE);

/** All matches. */
export const regexFindAll = (s: Text, regex: Pattern): Ref<string[]> =>
  direct("regexFindAll", STRINGS, [pattern(regex), text(s), int(-1)], FALLIBLE);

/** With each match replaced. `$1` in the replacement is the first group. */
export const regexReplaceAll = (s: Text, regex: Pattern, replacement: Text): Expr<string> =>
  direct("regexReplaceAll", STRING, [pattern(regex), text(s), text(replacement)], FALLIBLE);

/** The pieces between the matches. */
export const regexSplit = (s: Text, regex: Pattern): Ref<string[]> =>
  direct("regexSplit", STRINGS, [pattern(regex), text(s), int(-1)], FALLIBLE);

/** A pattern that matches exactly this text. */
export const regexQuoteMeta = (s: Text): Expr<string> => piped("regexQuoteMeta", STRING, [text(s)]);

/** Whether a version meets a constraint, such as `>=1.25-0`. */
export const semverCompare = (version: Text, constraint: Text): Expr<boolean> =>
  direct("semverCompare", BOOLEAN, [text(constraint), text(version)], FALLIBLE);

const VERSION_PARTS = {
  Major: INTEGER,
  Minor: INTEGER,
  Patch: INTEGER,
  Prerelease: STRING,
  Metadata: STRING,
};

/** The parts of a version. */
export function semver(
  version: Text,
): Record<"major" | "minor" | "patch", Expr<number>> & Record<"prerelease" | "metadata", Expr<string>> {
  const receiver = toTerm(direct("semver", ANY, [text(version)], FALLIBLE));
  const part = <T>(name: keyof typeof VERSION_PARTS): Expr<T> =>
    direct(name, VERSION_PARTS[name], [], { receiver });
  return {
    major: part("Major"),
    minor: part("Minor"),
    patch: part("Patch"),
    prerelease: part("Prerelease"),
    metadata: part("Metadata"),
  };
}
