import type { Path } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { withoutFlags } from "./regex/flags.js";
import { parse } from "./regex/parse.js";
import { print } from "./regex/print.js";
import { type Branches, type Piece, Unsupported } from "./regex/tree.js";
import { mapSchema } from "./traverse.js";

/**
 * A regular expression as a `pattern` of values.schema.json, which every supported Helm reads alike. Editors read it as
 * JavaScript, so it keeps to what both know wherever that is possible. A string may be in either syntax. Throws
 * `INVALID_PATTERN` for what Helm's engine, RE2, cannot do.
 *
 * @example schemaPattern(/^(?<unit>\p{Letter})b$/iu) // ^(\p{L})[bB]$
 */
export function schemaPattern(source: string | RegExp, path: Path = []): string {
  const { branches, flags } = read(source, path);
  const plain = /[ims]/.test(flags) ? withoutFlags(branches, flags) : branches;
  return plain ? print(plain, true) : inlineFlags(flags) + print(branches, true);
}

/** A regular expression as an argument of Helm's functions, where the extent of a match and its groups count too. */
export function functionPattern(source: string | RegExp, path: Path = []): string {
  const { branches, flags } = read(source, path);
  return inlineFlags(flags) + print(branches, false);
}

/** A schema with each of its patterns translated. `expressions` holds the `RegExp` that a pattern may stand for. */
export function withPatterns(
  document: JsonSchema,
  home: Path,
  expressions?: ReadonlyMap<string, RegExp>,
): JsonSchema {
  return mapSchema(document, (schema, { path }) => {
    const { pattern, patternProperties } = schema;
    const translate = (source: string): string =>
      schemaPattern(expressions?.get(source) ?? source, [...home, ...path]);
    const entries = patternProperties && Object.entries(patternProperties);
    return {
      ...schema,
      ...(typeof pattern === "string" && { pattern: translate(pattern) }),
      ...(entries && {
        patternProperties: Object.fromEntries(entries.map(([key, part]) => [translate(key), part])),
      }),
    };
  });
}

function inlineFlags(flags: string): string {
  return flags.replace(/[^ims]/g, "").replace(/.+/, "(?$&)");
}

function read(source: string | RegExp, path: Path): { branches: Branches; flags: string } {
  try {
    return typeof source === "string" ? readText(source) : readRegExp(source);
  } catch (cause) {
    if (!(cause instanceof Unsupported)) throw cause;
    const shown = typeof source === "string" ? `/${source}/` : String(source);
    const reason = `Helm's regular expressions are RE2, which cannot read ${shown}: ${cause.message}`;
    throw new TemplateError("INVALID_PATTERN", reason, { path });
  }
}

function readText(text: string): { branches: Branches; flags: string } {
  const [prefix = "", flags = ""] = /^\(\?([ims]+)\)(?![*+?{])/.exec(text) ?? [];
  const source = text.slice(prefix.length);
  const emptyClasses = /\[\^?\]/.test(source) && isJavaScript(source);
  return { branches: parse(source, { emptyClasses, utf16: false }), flags: `${flags}u` };
}

function readRegExp({ source, flags }: RegExp): { branches: Branches; flags: string } {
  if (flags.includes("v") && (!isJavaScript(source) || /&&|--/.test(source))) {
    throw new Unsupported("it has no nested classes or operations on them");
  }
  const branches = parse(source, { emptyClasses: true, utf16: !/[uv]/.test(flags) });
  const start: Piece = { kind: "anchor", text: flags.includes("m") ? "\\A" : "^" };
  return {
    branches: flags.includes("y") ? [[start, { kind: "group", opening: "(?:", branches }]] : branches,
    flags: flags.replace("v", "u"),
  };
}

function isJavaScript(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}
