import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { differences } from "./random/run/bytes.js";
import { Checkout } from "./random/run/checkout.js";
import { search } from "./random/run/search.js";

// Random shapes, values and programs go through the built packages and Helm, and must render what the evaluator in
// random/ says that they mean. These variables change the run:
//
//   SEED        the first chart's seed, or "fresh" for a random one
//   PAIRS       how many pairs of a program and values to compare
//   EVERY_HELM  if set, each pair goes through every Helm, and not through one of them in turn
//   SHRINKS     how many failing programs to shrink and show
//   REPORT      a file to write the whole report to
//   CHECKOUT    the root of another built checkout to test
//   SAME_AS     the root of a built checkout that must write the same bytes, for PROGRAMS programs
const {
  SEED = 1,
  PAIRS = 4000,
  EVERY_HELM,
  SHRINKS = 8,
  REPORT,
  CHECKOUT,
  SAME_AS,
  PROGRAMS = 1000,
} = process.env;

const seed = SEED === "fresh" ? randomInt(2 ** 30) : Number(SEED);
const checkout = new Checkout(CHECKOUT);
const DAY = 86_400_000;

test.skipIf(SAME_AS)("Helm renders what random programs mean", { timeout: DAY }, async () => {
  const options = { seed, pairs: Number(PAIRS), everyHelm: Boolean(EVERY_HELM), shrinks: Number(SHRINKS) };
  const { compared, skipped, failed, summary, examples } = await search({
    checkout,
    helms: helms(),
    ...options,
  });
  const report = [summary, ...examples].join("\n\n");
  if (REPORT) writeFileSync(REPORT, `${report}\n`);
  console.log(REPORT ? summary : report);
  expect(failed).toBe(0);
  expect(skipped / compared).toBeLessThan(0.05);
});

if (SAME_AS) {
  test("another checkout writes the same bytes", { timeout: DAY }, () => {
    const found = differences([checkout, new Checkout(SAME_AS)], seed, Number(PROGRAMS));
    if (REPORT) writeFileSync(REPORT, found.join("\n\n"));
    console.log(`${found.length} of ${PROGRAMS} programs from seed ${seed} differ.`);
    expect(found.slice(0, 3)).toEqual([]);
  });
}
