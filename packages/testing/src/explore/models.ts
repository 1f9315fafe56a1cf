import { isTruthy, type ModelTools, numberOf, type Search, textOf } from "@helmgen/template/internal";
import { isContainer, isRecord } from "../data.js";
import { readYaml } from "../read/yaml.js";

type Model = NonNullable<Search["model"]>;

const onText =
  (model: (texts: [string, string, string], tools: ModelTools) => unknown): Model =>
  (args, tools) =>
    model(args.map(textOf) as [string, string, string], tools);

const withPattern = (model: (pattern: RegExp, text: string, third: string) => unknown): Search => ({
  model: onText(([source, text, third], { regExp, unknown }) => {
    const pattern = regExp(source);
    return pattern ? model(new RegExp(pattern, `${pattern.flags}g`), text, third) : unknown;
  }),
  hints: "pattern",
});

function goTypeOf(value: unknown): string {
  if (isContainer(value)) return Array.isArray(value) ? "[]interface {}" : "map[string]interface {}";
  return { string: "string", boolean: "bool", number: "float64" }[typeof value as string] ?? "<nil>";
}

/** JSON is YAML too, and conditions ask only what the text holds. */
const encoded: Model = ([value]) =>
  typeof value === "string" && value ? value : JSON.stringify(value ?? null);
const decoded: Model = ([text]) => [readYaml(textOf(text))[0]?.data].find(isContainer) ?? {};
const indented = (width: unknown, text: unknown): string =>
  textOf(text).replace(/^/gm, " ".repeat(Math.min(Math.max(0, numberOf(width)), 100)));
const quoted =
  (mark: string): Model =>
  (args) =>
    args.flatMap((arg) => (arg === undefined ? [] : mark + textOf(arg) + mark)).join(" ");
const printf: Model = ([format, ...args]) => {
  let [result, next] = ["", 0];
  // Texts and verbs stand in turn.
  for (const [index, piece] of textOf(format)
    .split(/%[-+# \d.]*([a-z%])/i)
    .entries()) {
    if (index % 2 === 0 || piece === "%") result += piece;
    else result += piece === "q" ? JSON.stringify(textOf(args[next++])) : textOf(args[next++]);
  }
  return result;
};
/** What is drawn or hashed is some text, and conditions ask only whether there is any. */
const SOME_TEXT: Search = { model: () => "unforeseen" };

/**
 * What the search assumes of the functions that hand-written templates test, where the table of functions has no model.
 * They are as exact as conditions need, and Helm has the last word on what is reached.
 */
export const MORE_MODELS: ReadonlyMap<string, Search> = new Map<string, Search>(
  Object.entries({
    add1: { model: ([value]) => numberOf(value) + 1, sample: 2 },
    b64enc: { model: onText(([text]) => Buffer.from(text).toString("base64")) },
    b64dec: { model: onText(([text]) => Buffer.from(text, "base64").toString()) },
    base: { model: onText(([path]) => path.split("/").findLast(Boolean) ?? ".") },
    cat: { model: (args) => args.flatMap((arg) => (arg === undefined ? [] : textOf(arg))).join(" ") },
    all: { model: (args) => args.every(isTruthy) },
    any: { model: (args) => args.some(isTruthy) },
    fromYaml: { model: decoded },
    indent: { model: ([width, text]) => indented(width, text), takesAnyText: true },
    nindent: { model: ([width, text]) => `\n${indented(width, text)}`, takesAnyText: true },
    // `helm template` has no cluster.
    lookup: { model: () => ({}) },
    nospace: { model: onText(([text]) => text.replace(/\s/g, "")) },
    pluck: { model: ([key, ...maps]) => maps.filter(isRecord).flatMap((map) => map[textOf(key)] ?? []) },
    printf: { model: printf },
    quote: { model: quoted('"') },
    squote: { model: quoted("'") },
    randAlphaNum: SOME_TEXT,
    randAlpha: SOME_TEXT,
    randAscii: SOME_TEXT,
    randNumeric: SOME_TEXT,
    sha256sum: SOME_TEXT,
    uuidv4: SOME_TEXT,
    regexMatch: withPattern((pattern, text) => pattern.test(text)),
    regexFind: withPattern((pattern, text) => pattern.exec(text)?.[0] ?? ""),
    regexFindAll: withPattern((pattern, text) => text.match(pattern) ?? []),
    regexSplit: withPattern((pattern, text) => text.split(pattern)),
    regexReplaceAll: withPattern((pattern, text, by) =>
      text.replace(pattern, by.replace(/\$\{(\d)\}/g, "$$$1")),
    ),
    regexReplaceAllLiteral: withPattern((pattern, text, by) => text.replace(pattern, () => by)),
    split: {
      model: onText(([by, text]) => Object.fromEntries(text.split(by).map((piece, at) => [`_${at}`, piece]))),
    },
    substr: {
      model: ([start, end, text]) =>
        textOf(text).slice(numberOf(start), numberOf(end) < 0 ? undefined : numberOf(end)),
    },
    title: { model: onText(([text]) => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())) },
    toString: {
      model: ([value]: readonly unknown[]) =>
        isContainer(value) ? JSON.stringify(value) : String(value ?? "<nil>"),
      takesAnyText: true,
    },
    toYaml: { model: encoded },
    trimAll: {
      model: onText(([cut, text]) => {
        const kept = [...text].map((char) => !cut.includes(char));
        return [...text].slice(kept.indexOf(true), kept.lastIndexOf(true) + 1).join("");
      }),
    },
    typeOf: { model: ([value]) => goTypeOf(value) },
    typeIs: { model: ([type, value]) => goTypeOf(value) === type },
  } satisfies Record<string, Search>),
);
