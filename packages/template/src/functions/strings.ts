import { BOOLEAN, listOf, STRING } from "../model/types.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import type { HelmFunction, Model } from "./entry.js";
import { expose, type NumberInput, subjectLast } from "./expose.js";
import { numberOf, onText, textOf } from "./models.js";
import { TRIM } from "./primitives.js";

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

/** With a capital at the start of each word. */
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
export const nospace: Transform = expose({ ...TEXT, name: "nospace" });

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

/** The first `length` bytes, or the last if `length` is negative. */
export const trunc: (s: Text, length: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "trunc",
  search: {
    model: ([length, text]) =>
      numberOf(length) < 0 ? textOf(text).slice(numberOf(length)) : textOf(text).slice(0, numberOf(length)),
    takesAnyText: true,
  },
});

/** Cut to `length` with `...` at the end. */
export const abbrev: (s: Text, length: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "abbrev",
});

/** `count` times over. */
export const repeat: (s: Text, count: NumberInput) => Expr<string> = expose({
  ...WITH_COUNT,
  name: "repeat",
  search: { sample: 2 },
  fallible: true,
});

/** With line breaks between words, at `width` columns. */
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

/** The bytes from `start` up to `end`. */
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

/** In double quotes, which become part of the string. YAML is quoted for you. */
export const quote: Transform = expose({ ...TEXT, name: "quote", search: { takesAnyText: true } });

/** In single quotes, which become part of the string. */
export const squote: Transform = expose({ ...TEXT, name: "squote", search: { takesAnyText: true } });

/** The parts with a space between them. */
export const cat: (...parts: readonly Text[]) => Expr<string> = expose({
  name: "cat",
  takes: ["text"],
  variadic: true,
  gives: STRING,
  search: { takesAnyText: true },
});

/** Go's `printf`. An integer suits `%d` wherever it came from. */
export const printf: (format: Text, ...args: readonly unknown[]) => Expr<string> = expose({
  name: "printf",
  takes: ["text", "format"],
  variadic: true,
  gives: STRING,
  search: { takesAnyText: true },
});

/** The pieces between the separators. */
export const split: (s: Text, separator: Text) => Ref<string[]> = expose({
  ...WITH_TEXT,
  name: "splitList",
  gives: listOf(STRING),
  search: { model: onText(([separator, text]) => text.split(separator)) },
});

/** The last part of a path. */
export const base: Transform = expose({ ...TEXT, name: "base" });

/** A path without its last part. */
export const dir: Transform = expose({ ...TEXT, name: "dir" });

/** A path's extension, with its dot. */
export const ext: Transform = expose({ ...TEXT, name: "ext" });

/** A path without needless `.`, `..` and `/`. */
export const clean: Transform = expose({ ...TEXT, name: "clean" });
