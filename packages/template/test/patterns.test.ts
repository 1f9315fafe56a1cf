import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { functionPattern, schemaPattern } from "../src/values/patterns.js";
import { SCRIPTS } from "../src/values/regex/properties.js";

const DRAWS = Number(process.env.PATTERN_DRAWS ?? 1500);
const SEED = Number(process.env.PATTERN_SEED ?? 1);

const words = (text) => text.trim().split(/\s+/);
const SHARED = words(String.raw`
  a b k K s é É σ ς 😀 0 7 - _ : , / . . ^ ^ $ $ | | ( ( ) ) ) (?: (?<n> (?<é> * + ? *? {2} {1,} {0,2} {01} {,2} { } ]
  \d \w \W \b \B \n \t \. \- \_ \/ \\ \x41 \u00e9 \u2028 \uD83D\uDE00 \cJ \0 [^] [] [ [ [^ [a-c] [^a-z] [\w-.] [--a] [\b]
  [+-] [Z-a] [\u0080-\uffff] [à-þ] (?= \1 {1001} {40}`);
const UNICODE = words(
  String.raw`\p{L} \p{Letter} \P{Lu} \p{gc=Nd} \p{Script=Greek} \P{ASCII} \p{LC} \P{C} \p{Emoji} \u{1F600}`,
);
const GO_ONLY = words(
  String.raw`\A \z \pL \p{Greek} \p{^N} [[:alpha:]] [: :] \Q \E (?i) (?s: (?P<m> (?-i) \x{e9} \a \C \ []a] \07`,
);
const LETTERS = [..."aabbABkKsS07-_:./]{\\\n\n\t \béÉσΣς\u212a\u017f😀"];

function drawer(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const text = (parts, most) =>
    Array.from({ length: below(most + 1) }, () => parts[below(parts.length)]).join("");
  return { below, text };
}

function attempt(make, expected) {
  try {
    return make();
  } catch (error) {
    if (!expected(error)) throw error;
    return undefined;
  }
}

/** Sources that the translation accepts, each with texts to match. Two of three are a `RegExp`. */
function drawCases() {
  const { below, text } = drawer(SEED);
  return Array.from({ length: DRAWS }).flatMap(() => {
    const flags = [..."imsu"].filter(() => below(3) === 0).join("");
    const tokens = flags.includes("u") ? [...SHARED, ...UNICODE] : SHARED;
    const source =
      below(3) === 0
        ? text([...SHARED, ...UNICODE, ...GO_ONLY], 6)
        : attempt(
            () => new RegExp(text(tokens, 5), flags),
            (error) => error instanceof SyntaxError,
          );
    if (source === undefined) return [];
    const patterns = attempt(
      () => [schemaPattern(source), functionPattern(source)],
      ({ code }) => code === "INVALID_PATTERN",
    );
    return patterns ? [{ source, patterns, texts: Array.from({ length: 12 }, () => text(LETTERS, 4)) }] : [];
  });
}

/** JavaScript's verdict, unless it rests on a difference between the engines that the docs state. */
function verdict({ source, flags }, text) {
  const pattern = new RegExp(source, flags);
  if (!pattern.unicode && (source + text).includes("😀")) return undefined;
  if (!pattern.unicode && source.includes("\\uD83D")) return undefined;
  if (pattern.ignoreCase && (/[\u212a\u017f]/.test(text) || /\\[pP]|\\u0080/.test(source))) return undefined;
  // V8 tries `\B` between the halves of a pair.
  return source.includes("\\B") && text.includes("😀") ? undefined : pattern.test(text);
}

function matches(helm, cases) {
  const template = `{{- range .Values.cases }}{{ $texts := .texts }}{{ range $pattern := .patterns }}
# ={{ range $texts }}{{ mustRegexMatch (b64dec $pattern) (b64dec .) | int }}{{ end }}{{ end }}{{ end }}
a: 1`;
  const encode = (text) => Buffer.from(text).toString("base64");
  const values = {
    cases: cases.map(({ patterns, texts }) => ({ patterns: patterns.map(encode), texts: texts.map(encode) })),
  };
  const output = helm.template({ "templates/a.yaml": template }, { values });
  const lines = output.match(/(?<=^# =).*/gm).map((line) => [...line].map((digit) => digit === "1"));
  return cases.map((_, index) => lines.slice(2 * index, 2 * index + 2));
}

const cases = drawCases();

describe.each(helms())("Helm $version", (helm) => {
  it("reads each translated pattern, and matches what JavaScript matches", () => {
    const results = matches(helm, cases);
    const wrong = cases.flatMap(({ source, patterns, texts }, index) => {
      const [inSchema, inFunction] = results[index];
      return texts.flatMap((text, at) => {
        const expected = typeof source === "string" ? undefined : verdict(source, text);
        const agree = expected === undefined || (inSchema[at] === expected && inFunction[at] === expected);
        const alike =
          typeof source !== "string" || /[\u212a\u017f]/.test(text) || inSchema[at] === inFunction[at];
        return agree && alike ? [] : [{ source, patterns, text, expected }];
      });
    });
    expect(wrong.slice(0, 8)).toEqual([]);
    expect(cases.length).toBeGreaterThan(DRAWS / 3);
    expect(results.flat(2).filter(Boolean).length).toBeGreaterThan(DRAWS);
  });

  it("knows every script that passes", () => {
    const patterns = [schemaPattern, functionPattern].map((translate) =>
      translate(
        words(SCRIPTS)
          .map((name) => `\\p{Script=${name}}`)
          .join("|"),
      ),
    );
    expect(matches(helm, [{ patterns, texts: ["σ", ""] }])[0][0]).toEqual([true, false]);
  });
});

it("writes a schema's pattern so that JavaScript matches the same texts", () => {
  const portable = cases.filter(
    ({ source, patterns }) => typeof source !== "string" && !/^\(\?[ims]|Greek/.test(patterns[0]),
  );
  const wrong = portable.filter(({ source, patterns, texts }) =>
    texts.some((text) => verdict(source, text) === !new RegExp(patterns[0], "u").test(text)),
  );
  expect(wrong).toEqual([]);
  expect(portable.length).toBeGreaterThan(DRAWS / 5);
});

it.each([
  [/^[a-z0-9]([-a-z0-9]*[a-z0-9])?$/, "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$", "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$"],
  [/^(on|[a-f]1)$/i, "^([oO][nN]|[a-fA-F]1)$", "(?i)^(on|[a-f]1)$"],
  [/k/iu, "[kK\u212a]", "(?i)k"],
  ["(?i)no", "[nN][oO]", "(?i)no"],
  [/^a.$/ms, "(?:^|\\n)a[\\s\\S](?:$|\\n)", "(?ms)^a.$"],
  [/a$\nb/m, "(?m)a$\\nb", "(?m)a$\\nb"],
  [/a|b/y, "^(?:a|b)", "^(?:a|b)"],
  [/(?<n>\p{Letter})\p{Script=Greek}/u, "(\\p{L})\\p{Greek}", "(?P<n>\\p{L})\\p{Greek}"],
  ["\\u00e9\\u2028[^]", "é\u2028[\\s\\S]", "é\\x{2028}[\\s\\S]"],
  ["[^]]", "[^\\]]", "[^\\]]"],
])("writes %s", (source, inSchema, inFunction) => {
  expect([schemaPattern(source), functionPattern(source)]).toEqual([inSchema, inFunction]);
});

it.each([
  ["a(?=b)", /lookahead/],
  ["(?<n>a)\\k<n>", /backreferences/],
  ["(a{40}){30}", /at most 1000/],
  ["\\p{Alphabetic}", /no \\p\{Alphabetic\}/],
  ["\\p{Script=Kawi}", /no \\p\{Script=Kawi\}/],
  ["[\\ud800-\\udbff]", /surrogate/],
  [/[\w--a]/v, /operations/],
  ["(a", /never closed/],
  ["a**", /nothing to repeat/],
])("refuses %s", (source, message) => {
  expect(thrown(() => schemaPattern(source, ["name"]))).toMatchObject({
    code: "INVALID_PATTERN",
    path: ["name"],
    message: expect.stringMatching(message),
  });
});
