import { and, defineValues, eq, ge, isSet, lt, not, or, when } from "@helmgen/template";
import { Random } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { z } from "zod";
import { check, configMap } from "./support.js";

const values = defineValues({
  a: false,
  b: true,
  mode: z.enum(["x", "y", "z"]).default("x"),
  n: z.int().min(0).max(6).default(1),
  tls: z.object({ key: z.string().optional() }).optional(),
});

const DOMAINS = {
  a: [false, true],
  b: [false, true],
  mode: ["x", "y", "z"],
  n: [0, 1, 2, 3, 4, 5, 6],
  tls: [undefined, {}, { key: "k" }],
};
const EVERY_INPUT = Object.entries(DOMAINS).reduce(
  (inputs, [key, domain]) => inputs.flatMap((input) => domain.map((value) => ({ ...input, [key]: value }))),
  [{}],
);

/** A condition, and the same as a JavaScript function. */
function condition(random, depth) {
  if (depth === 0) {
    const [mode, n] = [random.pick(DOMAINS.mode), random.pick([0, 2, 3, 6, 7])];
    return random.pick([
      [values.a, (v) => v.a],
      [values.b, (v) => v.b],
      [eq(values.mode, mode), (v) => v.mode === mode],
      [lt(values.n, n), (v) => v.n < n],
      [ge(values.n, n), (v) => v.n >= n],
      [isSet(values.tls), (v) => v.tls !== undefined],
      [isSet(values.tls.key), (v) => v.tls?.key !== undefined],
    ]);
  }
  const parts = random.many(2, 3, () => condition(random, depth - 1));
  const terms = parts.map(([term]) => term);
  const all = (v) => parts.every(([, holds]) => holds(v));
  return random.pick([
    [and(...terms), all],
    [not(and(...terms)), (v) => !all(v)],
    [or(...terms), (v) => parts.some(([, holds]) => holds(v))],
  ]);
}

test("reaches exactly the branches that trying every input reaches", async () => {
  const random = new Random(8);
  const conditions = Array.from({ length: 120 }, (_, index) => condition(random, 1 + (index % 3)));
  const data = Object.fromEntries(conditions.map(([term], index) => [`k${index}`, when(term, "yes")]));
  const expected = conditions.flatMap(([, holds]) =>
    [true, false].map((arm) =>
      EVERY_INPUT.some((input) => holds(input) === arm) ? "reached" : "impossible",
    ),
  );

  const { branches, renders } = await check(values, configMap(data));
  expect(expected).toContain("impossible");
  expect(branches.map(({ status }) => status)).toEqual(expected);
  expect(renders).toBeLessThan(EVERY_INPUT.length / 10);
});
