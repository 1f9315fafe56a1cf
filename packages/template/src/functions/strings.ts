import { call, choice, concat, nilTest } from "../model/make.js";
import type { Term } from "../model/terms.js";
import { BOOLEAN, listOf, STRING } from "../model/types.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import type { HelmFunction, Model } from "./entry.js";
import { expose, type NumberInput, subjectLast } from "./expose.js";
import { numberOf, onText, textOf } from "./models.js";
import { regexQuoteMeta } from "./patterns.js";
import { QUOTE, TRIM } from "./primitives.js";
import { printfNeeds } from "./printf.js";

type Transform = (s: Text) => Expr<string>;

/** Text in, and text out. */
const TEXT = { takes: ["text"], gives: STRING, form: "piped" } as const;
const WITH_TEXT = { ...TEXT, takes: ["text", "text"] } as const;
const WITH_COUNT = { ...TEXT, takes: ["int", "text"] } as const;

function test(name: string, model: Model): HelmFunction {
  return {
    name,
    takes: ["text", "text"],
    gives: BOOLEAN,
    proves: (part, text) => (part?.kind === "literal" && part.value ? [text, "present"] : undefined),
    search: { model, hints: "part", takesAnyText: true },
  };
}

/** In upper case. An enum stays one, and so fits a field that takes those words. */
export const upper: {
  <T extends string>(s: Expr<T>): Expr<string extends T ? string : Uppercase<T>>;
  (s: Text): Expr<string>;
} = expose({
  ...TEXT,
  name: "upper",
  search: { model: onText(([text]) => text.toUpperCase()), takesAnyText: true },
});

/** In lower case. An enum stays one. */
export const lower: {
  <T extends string>(s: Expr<T>): Expr<string extends T ? string : Lowercase<T>>;
  (s: Text): Expr<string>;
} = expose({
  ...TEXT,
  name: "lower",
  search: { model: onText(([text]) => text.toLowerCase()), takesAnyText: true },
});

/** With a capital at the start of each word. Any mark but `_` ends a word: `it's` gives `It'S`. */
export const title: Transform = expose({ ...TEXT, name: "title" });

/** Without a capital at the start of any word. */
export const untitle: Transform = expose({ ...TEXT, name: "untitle" });

/** `http_server` as `HttpServer`. */
export const camelcase: Transform = expose({ ...TEXT, name: "camelcase" });

/** `HttpServer` as `http_server`. */
export const snakecase: Transform = expose({ ...TEXT, name: "snakecase" });

/** `HttpServer` as `http-server`. */
export const kebabcase: Transform = expose({ ...TEXT, name: "kebabcase" });

/** Without white space at either end. */
export const trim: Transform = expose(TRIM);

/** Without any white space. */
export const nospace: Transform = expose(
  // Helm's own `nospace` takes each byte for a character.
  { name: "regexReplaceAll", takes: ["text", "text", "text"], gives: STRING },
  ([s]) => [String.raw`[\s\v\x85\pZ]`, s, ""],
);

/** Without any of `characters` at either end. */
export const trimAll: (s: Text, characters: Text) => Expr<string> = expose({
  ...WITH_TEXT,
  name: "trimAll",
  search: { takesAnyText: true },
});

/** Without `prefix`, if it starts with it. */
export const trimPrefix: (s: Text, prefix: Text) => Expr<string> = expose({
  ...WITH_TEXT,
  name: "trimPrefix",
  search: {
    model: onText(([prefix, text]) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
    takesAnyText: true,
  },
});

/** Without `suffix`, if it ends with it. */
export const trimSuffix: (s: Text, suffix: Text) => Expr<string> = expose({
  ...WITH_TEXT,
  name: "trimSuffix",
  search: {
    model: onText(([suffix, text]) =>
      text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
    ),
    takesAnyText: true,
  },
});

/** The first `length` bytes, or the last if `length` is negative. As in Helm, that can cut a character such as `é` in two. */
export const trunc: (s: Text, length: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "trunc",
  search: {
    model: ([length, text]) =>
      numberOf(length) < 0 ? textOf(text).slice(numberOf(length)) : textOf(text).slice(0, numberOf(length)),
    takesAnyText: true,
  },
});

/** Cut to `length` bytes, of which the last three are `...`. It can cut a character in two, and a `length` below 4 cuts nothing. */
export const abbrev: (s: Text, length: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "abbrev",
});

/** `count` times over. A negative count stops the render. */
export const repeat: (s: Text, count: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "repeat",
  search: { sample: 2 },
  fallible: true,
});

/** With line breaks between words, at `width` bytes. Spaces at the start of a line are dropped. */
export const wrap: (s: Text, width: NumberInput) => Expr<string> = expose({ ...WITH_COUNT, name: "wrap" });

/** With spaces before each line. It is for text inside a string: YAML is indented for you. */
export const indent: (s: Text, columns: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "indent",
  fallible: true,
});

/** As `indent`, after a newline. */
export const nindent: (s: Text, columns: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "nindent",
  fallible: true,
});

/**
 * The bytes from `start` up to `end`, which can cut a character in two. A negative `start` is 0, and a negative `end` is
 * the end. A `start` past the end stops the render.
 */
export const substr: (s: Text, start: NumberInput, end: NumberInput) => Expr<string> = expose({
  ...TEXT,
  name: "substr",
  takes: ["int", "int", "text"],
  fallible: true,
});

/** With each `search` replaced. */
export const replace: (s: Text, search: Text, replacement: Text) => Expr<string> = expose({
  ...TEXT,
  name: "replace",
  takes: ["text", "text", "text"],
  search: {
    model: onText(([search, replacement, text]) => text.split(search).join(replacement)),
    takesAnyText: true,
  },
});

/** Whether `part` occurs in it. */
export const contains: (s: Text, part: Text) => Expr<boolean> = expose(
  test(
    "contains",
    onText(([part, text]) => text.includes(part)),
  ),
  subjectLast,
);

/** Whether it starts with `prefix`. */
export const hasPrefix: (s: Text, prefix: Text) => Expr<boolean> = expose(
  test(
    "hasPrefix",
    onText(([prefix, text]) => text.startsWith(prefix)),
  ),
  subjectLast,
);

/** Whether it ends with `suffix`. */
export const hasSuffix: (s: Text, suffix: Text) => Expr<boolean> = expose(
  test(
    "hasSuffix",
    onText(([suffix, text]) => text.endsWith(suffix)),
  ),
  subjectLast,
);

/** In double quotes and with Go's escapes, which become part of the string. YAML is quoted for you. */
export const quote: Transform = expose({ ...QUOTE, takes: ["text"] });

/** In single quotes, which become part of the string. A quote inside it is not escaped. */
export const squote: Transform = expose({ ...TEXT, name: "squote", search: { takesAnyText: true } });

const CAT: HelmFunction = {
  name: "cat",
  takes: ["text"],
  variadic: true,
  // Helm's own passes over nil, so a part that is absent must reach it as that.
  takesFor: (parts) => parts.map(({ type }) => (type.nullable && type.kind === "string" ? "asIs" : "text")),
  mend: (...parts) =>
    parts.some(isOptionalNonString)
      ? call(
          CAT,
          ...parts.map((part) =>
            isOptionalNonString(part) ? choice(nilTest("present", part), concat([part])) : part,
          ),
        )
      : undefined,
  gives: STRING,
  search: { takesAnyText: true },
};

function isOptionalNonString({ type }: Term): boolean {
  return type.nullable && type.kind !== "string";
}

/** The parts with a space between them. One that is absent is left out. */
export const cat: (...parts: readonly Text[]) => Expr<string> = expose(CAT);

/**
 * Go's `printf`. Where the format is a constant, each operand is converted for its verb: `%s` and `%v` print as `str`
 * does, `%d` drops a fraction, and `%f` takes any number. With a computed format, the verbs must suit the types.
 */
export const printf: (format: Text, ...args: readonly unknown[]) => Expr<string> = expose({
  name: "printf",
  takesFor: printfNeeds,
  takes: ["text", "format"],
  variadic: true,
  gives: STRING,
  search: { takesAnyText: true },
});

/** The list of pieces between the separators, as Helm's `splitList` gives it. An empty text has one empty piece. */
export const split: (s: Text, separator: Text) => Ref<string[]> = expose({
  ...WITH_TEXT,
  name: "splitList",
  gives: listOf(STRING),
  search: { model: onText(([separator, text]) => text.split(separator)) },
});

/** As `split`, into at most `count` pieces, of which the last holds the rest. It gives a list, and Helm's own a map. */
export const splitn: (s: Text, separator: Text, count: NumberInput) => Ref<string[]> = expose(
  { name: "regexSplit", takes: ["pattern", "text", "int"], gives: listOf(STRING), givesNilSlice: true },
  ([s, separator, count]) => [regexQuoteMeta(separator as Text), s, count],
);

const URL_PARTS = ["scheme", "userinfo", "host", "hostname", "path", "query", "fragment", "opaque"] as const;

type UrlParts = Record<(typeof URL_PARTS)[number], string>;

/**
 * A URL's `scheme`, `userinfo`, `host` (with the port), `hostname`, `path`, `query`, `fragment` and `opaque`, each `""`
 * where it has none. Bad input stops the render.
 */
export const urlParse: (url: Text) => Ref<UrlParts> = expose({
  ...TEXT,
  name: "urlParse",
  gives: { kind: "object", nullable: false, fields: new Map(URL_PARTS.map((part) => [part, STRING])) },
  fallible: true,
  search: { sample: "https://example.com/path" },
});

/** The last part of a path, or `.` for an empty one. */
export const base: Transform = expose({ ...TEXT, name: "base" });

/** A path without its last part, or `.` if nothing is left. */
export const dir: Transform = expose({ ...TEXT, name: "dir" });

/** A path's extension, with its dot. */
export const ext: Transform = expose({ ...TEXT, name: "ext" });

/** A path without needless `.`, `..` and `/`. */
export const clean: Transform = expose({ ...TEXT, name: "clean" });
