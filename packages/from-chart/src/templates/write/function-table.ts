import { ANY, BOOLEAN, INTEGER, listOf, NUMBER, OPEN_MAP, STRING, type Type } from "./types.js";

/** What a function of Helm's needs of an argument. `text` is any scalar. */
export type Need = "string" | "text" | "number" | "list" | "map" | "other";

/** A function of Helm's that `fn` has with the same meaning. */
export interface Signature {
  /** In Helm's order. */
  readonly takes: readonly Need[];
  /** `items` is a list like its subject, and `item` one of those. */
  readonly gives: Type | "items" | "item";
  /** The position of the argument that `fn` takes first. */
  readonly subject: number;
  readonly isVariadic?: boolean;
  /** Its numbers keep their fractions. */
  readonly takesFractions?: boolean;
  /** Its name in `fn`, if that differs. */
  readonly name?: string;
}

type Row = readonly [
  names: string,
  takes: readonly Need[],
  gives: Signature["gives"],
  more?: Partial<Signature>,
];

const FIRST = { subject: 0 };
const VARIADIC = { subject: 0, isVariadic: true };
const FRACTIONS = { subject: 0, takesFractions: true };

const ROWS: readonly Row[] = [
  ["upper lower title untitle camelcase snakecase kebabcase trim nospace shuffle", ["string"], STRING],
  ["base dir ext clean regexQuoteMeta genPrivateKey", ["string"], STRING],
  ["b64enc b64dec b32enc b32dec sha1sum sha256sum sha512sum adler32sum", ["string"], STRING],
  ["quote squote urlquery", ["text"], STRING],
  ["cat", ["text"], STRING, VARIADIC],
  ["trimAll trimPrefix trimSuffix regexFind", ["string", "string"], STRING],
  ["trunc abbrev repeat wrap indent nindent", ["number", "string"], STRING],
  ["substr", ["number", "number", "string"], STRING],
  ["replace", ["string", "string", "string"], STRING],
  ["regexReplaceAll regexReplaceAllLiteral", ["string", "string", "string"], STRING, { subject: 1 }],
  ["contains hasPrefix hasSuffix regexMatch semverCompare", ["string", "string"], BOOLEAN],
  ["splitList", ["string", "string"], listOf(STRING), { name: "split" }],
  ["htpasswd", ["string", "string"], STRING, FIRST],
  ["randAlphaNum randAlpha randNumeric randAscii", ["number"], STRING],
  ["uuidv4", [], STRING],
  ["floor ceil", ["number"], INTEGER, FRACTIONS],
  ["round", ["number", "number"], NUMBER, FRACTIONS],
  ["divf", ["number", "number"], NUMBER, FRACTIONS],
  ["addf", ["number", "number"], NUMBER, { ...FRACTIONS, isVariadic: true, name: "add" }],
  ["mulf", ["number", "number"], NUMBER, { ...FRACTIONS, isVariadic: true, name: "mul" }],
  ["maxf", ["number", "number"], NUMBER, { ...FRACTIONS, isVariadic: true, name: "max" }],
  ["minf", ["number", "number"], NUMBER, { ...FRACTIONS, isVariadic: true, name: "min" }],
  ["subf", ["number", "number"], NUMBER, { ...FRACTIONS, name: "sub" }],
  ["float64", ["text"], NUMBER, { name: "toNumber" }],
  ["first last", ["list"], "item"],
  ["rest initial reverse compact uniq", ["list"], "items"],
  ["without", ["list", "other"], "items", VARIADIC],
  ["slice", ["list", "number"], "items", VARIADIC],
  ["sortAlpha", ["list"], listOf(STRING)],
  ["join", ["string", "list"], STRING],
  ["has", ["other", "list"], BOOLEAN],
  ["len", ["other"], INTEGER],
  ["hasKey", ["map", "string"], BOOLEAN, FIRST],
  ["keys", ["map"], listOf(STRING)],
  ["values", ["map"], listOf(ANY)],
  ["pick omit", ["map", "string"], OPEN_MAP, VARIADIC],
  ["unset", ["map", "string"], OPEN_MAP, { ...FIRST, name: "omit" }],
  ["merge mergeOverwrite", ["map"], OPEN_MAP, VARIADIC],
  ["kindOf typeOf toYaml toJson toRawJson toPrettyJson", ["other"], STRING],
  ["kindIs typeIs", ["string", "other"], BOOLEAN],
  ["toToml", ["map"], STRING],
  ["fromYaml fromJson", ["string"], OPEN_MAP],
  ["fromYamlArray fromJsonArray", ["string"], listOf(ANY)],
];

export const SIGNATURES: ReadonlyMap<string, Signature> = new Map(
  ROWS.flatMap(([names, takes, gives, more]) =>
    names.split(" ").map((name) => [name, { takes, gives, subject: takes.length - 1, ...more }] as const),
  ),
);

/** What functions need that are written in a way of their own. */
const OTHER_NEEDS: ReadonlyMap<string, readonly Need[]> = new Map(
  (
    [
      ["add add1 sub mul div mod max min int int64 until lt le gt ge", ["number"]],
      ["print printf toString", ["text"]],
      ["append prepend", ["list", "other"]],
      ["concat", ["list"]],
      ["get set", ["map", "string", "other"]],
      ["tpl", ["string", "other"]],
      ["atoi split lookup", ["string"]],
    ] as const
  ).flatMap(([names, takes]) => names.split(" ").map((name) => [name, takes] as const)),
);

/** What a function needs of each of `count` arguments. */
export function needsOf(name: string, count: number): Need[] {
  const takes = SIGNATURES.get(name)?.takes ?? OTHER_NEEDS.get(name) ?? [];
  return Array.from({ length: count }, (_, index) => takes[index] ?? takes.at(-1) ?? "other");
}
