import { expect, test } from "vitest";

import { FUNCTIONS } from "./evaluator/functions.js";
import { matches } from "./evaluator/match.js";
import { Draw, Mapping, WRITTEN_NULL } from "./evaluator/model.js";
import { programSource } from "./programs/source.js";
import { drawTrial } from "./run/trial.js";

const CONSTRUCTS =
  `when withValue omitEmpty omitFalsy fallback required each entry merge bind reduce lines define tpl
  not and or isSet eq ne lt le gt ge block raw pipeline override joinMaps unquoted yamlText quoted blockScalar`.split(
    /\s+/,
  );

const sources = (seed) => [...drawTrial(seed).programs.values()].map((program) => programSource(program));

test("the first seeds use every construct, and every function that the evaluator knows", () => {
  const called = new Set([1, 2, 3, 4, 5].flatMap(sources).flatMap((source) => source.match(/[\w.]+(?=\()/g)));
  const wanted = [...CONSTRUCTS, ...[...Object.keys(FUNCTIONS), "uuidv4"].map((name) => `fn.${name}`)];
  expect(wanted.filter((name) => !called.has(name))).toEqual([]);
});

test("a seed always gives the same programs", () => {
  expect(sources(7)).toEqual(sources(7));
});

test("a null matches only where the values or the program have one", () => {
  const given = Object.assign(new Mapping(), { nulls: new Set(["a"]) });
  const written = new Mapping([["a", WRITTEN_NULL]]);
  const verdicts = (expected) => [{}, { a: null }, { a: "" }].map((actual) => matches(expected, actual));
  expect(verdicts(new Mapping())).toEqual([true, false, false]);
  expect(verdicts(given)).toEqual([true, true, false]);
  expect(verdicts(written)).toEqual([false, true, false]);
});

test("one draw matches one string, and two draws match two", () => {
  const [one, other] = [new Draw(), new Draw()];
  const [a, b] = [crypto.randomUUID(), crypto.randomUUID()];
  expect(matches([one, one, other], [a, a, b])).toBe(true);
  expect(matches([one, one], [a, b])).toBe(false);
  expect(matches([one, other], [a, a])).toBe(false);
});
