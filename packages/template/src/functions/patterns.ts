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

/** With each match replaced. `$1` in the replacement is the first group. */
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
  ([s, regex, replacement]) => [regex, s, replacement],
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
