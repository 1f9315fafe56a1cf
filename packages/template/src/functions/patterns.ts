import { reference } from "../constructs/reference.js";
import { toTerm } from "../model/convert.js";
import { literal } from "../model/make.js";
import { mapOutcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { BOOLEAN, listOf, STRING } from "../model/types.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { expose, type Pattern, subjectLast } from "./expose.js";
import { onText } from "./models.js";

const ALL_MATCHES = {
  takes: ["pattern", "text", "int"],
  gives: listOf(STRING),
  givesNilSlice: true,
  fallible: true,
} as const;
const withoutLimit = ([s, regex]: unknown[]): unknown[] => [regex, s, -1];

/** Whether the pattern matches anywhere in it. */
export const regexMatch: (s: Text, regex: Pattern) => Expr<boolean> = expose(
  {
    name: "mustRegexMatch",
    takes: ["pattern", "text"],
    gives: BOOLEAN,
    fallible: true,
    search: {
      model: onText(([pattern, text], { regExp, unknown }) => regExp(pattern)?.test(text) ?? unknown),
      hints: "pattern",
    },
  },
  subjectLast,
);

/** The first match, or `""`. */
export const regexFind: (s: Text, regex: Pattern) => Expr<string> = expose({
  name: "regexFind",
  takes: ["pattern", "text"],
  gives: STRING,
  form: "piped",
  fallible: true,
});

/** All matches. */
export const regexFindAll: (s: Text, regex: Pattern) => Ref<string[]> = expose(
  { ...ALL_MATCHES, name: "regexFindAll" },
  withoutLimit,
);

/** Go would read `$1_` as the group that is named `1_`. `isContinued`: more text may follow. */
function withClosedGroups(replacement: Term, isContinued = false): Term {
  return mapOutcomes(replacement, (term) => {
    if (term.kind === "concat") {
      const parts = term.parts.map((part, index) =>
        withClosedGroups(part, isContinued || index < term.parts.length - 1),
      );
      return { ...term, parts };
    }
    if (term.kind !== "literal" || typeof term.value !== "string") return term;
    const closed = term.value.replace(
      /\$\$|\$(\d+)/gu,
      (all, group: string | undefined, at: number, text: string) => {
        const rest = text.slice(at + all.length);
        return group && (rest ? /^[\p{L}_]/u.test(rest) : isContinued) ? `\${${group}}` : all;
      },
    );
    return literal(closed);
  });
}

/**
 * With each match replaced. In the replacement, `$1` is the first group, `$0` the whole match, `${name}` a named group
 * and `$$` a dollar sign. A replacement from the values is read by Go's rules, where `$1_` must be written `${1}_`.
 */
export const regexReplaceAll: (s: Text, regex: Pattern, replacement: Text) => Expr<string> = expose(
  {
    name: "regexReplaceAll",
    takes: ["pattern", "text", "text"],
    gives: STRING,
    fallible: true,
    search: {
      model: onText(([pattern, text, replacement], { regExp, unknown }) => {
        const regex = regExp(pattern);
        if (!regex) return unknown;
        return text.replace(
          new RegExp(regex, `${regex.flags}g`),
          replacement.replace(/\$\{(\d+)\}/g, "$$$1"),
        );
      }),
    },
  },
  ([s, regex, replacement]) => [regex, s, reference(withClosedGroups(toTerm(replacement)))],
);

/** With each match replaced by a text in which `$` means nothing. */
export const regexReplaceAllLiteral: (s: Text, regex: Pattern, replacement: Text) => Expr<string> = expose(
  { name: "regexReplaceAllLiteral", takes: ["pattern", "text", "text"], gives: STRING, fallible: true },
  ([s, regex, replacement]) => [regex, s, replacement],
);

/** The pieces between the matches. */
export const regexSplit: (s: Text, regex: Pattern) => Ref<string[]> = expose(
  { ...ALL_MATCHES, name: "regexSplit" },
  withoutLimit,
);

/** A pattern that matches exactly this text. */
export const regexQuoteMeta: (s: Text) => Expr<string> = expose({
  name: "regexQuoteMeta",
  takes: ["text"],
  gives: STRING,
  form: "piped",
});
