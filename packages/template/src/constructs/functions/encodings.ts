import { ANY, listOf, mapOf, STRING, withNullable } from "../../model/types.js";
import type { Expr, Open, Ref } from "../../typing/forms.js";
import type { Text } from "../../typing/templated.js";
import { direct, int, type MapInput, map, type NumberInput, piped, text, value } from "./signature.js";

/** In base64. */
export const b64enc = (s: Text): Expr<string> => piped("b64enc", STRING, [text(s)]);

/** The text that base64 holds. */
export const b64dec = (s: Text): Expr<string> => piped("b64dec", STRING, [text(s)]);

/** In base32. */
export const b32enc = (s: Text): Expr<string> => piped("b32enc", STRING, [text(s)]);

/** The text that base32 holds. */
export const b32dec = (s: Text): Expr<string> => piped("b32dec", STRING, [text(s)]);

/** Escaped for a URL's query. */
export const urlquery = (s: Text): Expr<string> => piped("urlquery", STRING, [text(s)]);

/** Its SHA-1, in hex. */
export const sha1sum = (s: Text): Expr<string> => piped("sha1sum", STRING, [text(s)]);

/** Its SHA-256, in hex. */
export const sha256sum = (s: Text): Expr<string> => piped("sha256sum", STRING, [text(s)]);

/** Its SHA-512, in hex. */
export const sha512sum = (s: Text): Expr<string> => piped("sha512sum", STRING, [text(s)]);

/** Its Adler-32, in decimal. */
export const adler32sum = (s: Text): Expr<string> => piped("adler32sum", STRING, [text(s)]);

/** A line for an htpasswd file, with a new salt at each render. */
export const htpasswd = (user: Text, password: Text): Expr<string> =>
  direct("htpasswd", STRING, [text(user), text(password)]);

/** As YAML text, without a final newline. */
export const toYaml = (given: unknown): Expr<string> => piped("toYaml", STRING, [value(given)]);

/** As JSON text, with `<`, `>` and `&` escaped. */
export const toJson = (given: unknown): Expr<string> => piped("toJson", STRING, [value(given)]);

/** As JSON text. */
export const toRawJson = (given: unknown): Expr<string> => piped("toRawJson", STRING, [value(given)]);

/** As indented JSON text. */
export const toPrettyJson = (given: unknown): Expr<string> => piped("toPrettyJson", STRING, [value(given)]);

/** As TOML text. Numbers from a values file come out as floats. */
export const toToml = (given: MapInput): Expr<string> => piped("toToml", STRING, [map(given)]);

/** The map that YAML text holds. */
export const fromYaml = <T extends object = Record<string, Open>>(s: Text): Ref<T> =>
  piped("fromYaml", withNullable(mapOf(ANY), true), [text(s)]);

/** The list that YAML text holds. */
export const fromYamlArray = <T extends readonly unknown[] = Open[]>(s: Text): Ref<T> =>
  piped("fromYamlArray", withNullable(listOf(ANY), true), [text(s)]);

/** The map that JSON text holds. */
export const fromJson = <T extends object = Record<string, Open>>(s: Text): Ref<T> =>
  piped("fromJson", withNullable(mapOf(ANY), true), [text(s)]);

/** The list that JSON text holds. */
export const fromJsonArray = <T extends readonly unknown[] = Open[]>(s: Text): Ref<T> =>
  piped("fromJsonArray", withNullable(listOf(ANY), true), [text(s)]);

/** Random letters and digits, new at each use. `bind()` keeps one. */
export const randAlphaNum = (length: NumberInput): Expr<string> =>
  direct("randAlphaNum", STRING, [int(length)]);

/** Random letters. */
export const randAlpha = (length: NumberInput): Expr<string> => direct("randAlpha", STRING, [int(length)]);

/** Random digits. */
export const randNumeric = (length: NumberInput): Expr<string> =>
  direct("randNumeric", STRING, [int(length)]);

/** Random printable characters. */
export const randAscii = (length: NumberInput): Expr<string> => direct("randAscii", STRING, [int(length)]);

/** The characters in a random order. */
export const shuffle = (s: Text): Expr<string> => piped("shuffle", STRING, [text(s)]);

/** A random UUID. */
export const uuidv4 = (): Expr<string> => direct("uuidv4", STRING, []);

/** The time of the render, in a Go layout such as `2006-01-02`. */
export const now = (layout: Text): Expr<string> =>
  piped("date", STRING, [text(layout), value(direct("now", ANY, []))]);
