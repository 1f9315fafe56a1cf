import { Random } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { balanced } from "../src/index.js";
import { word, wrap } from "./support.js";

const slack = (line, width) => Math.max(0, width - line.length) ** 2;
const raggedness = (lines, width) => lines.slice(0, -1).reduce((sum, line) => sum + slack(line, width), 0);

/** Tries every line from every word. */
function leastRaggedness(words, width) {
  const least = [];
  for (let from = words.length - 1; from >= 0; from--) {
    least[from] = Infinity;
    for (let to = from + 1; to <= words.length; to++) {
      const line = words.slice(from, to).join(" ");
      if (line.length > width && to > from + 1) break;
      least[from] = Math.min(least[from], to === words.length ? 0 : slack(line, width) + least[to]);
    }
  }
  return least[0];
}

it("moves a word down to even out the lines", () => {
  expect(wrap(balanced(), "aaa bb cc ddddd", 6)).toEqual(["aaa", "bb cc", "ddddd"]);
});

it("finds the least raggedness, which is never more than that of core's greedy wrapping", () => {
  const random = new Random(3);
  let better = 0;
  for (let round = 0; round < 2000; round++) {
    const words = random.many(1, 60, () => word(random));
    const width = random.int(1, 60);
    const [even, greedy] = [balanced(), undefined].map((plugin) =>
      raggedness(wrap(plugin, words.join(" "), width), width),
    );
    expect(even).toBe(leastRaggedness(words, width));
    expect(even).toBeLessThanOrEqual(greedy);
    if (even < greedy) better++;
  }
  expect(better).toBeGreaterThan(500);
});

it("hangs a bullet's lines under its text, and keeps spaces within a line", () => {
  expect(wrap(balanced(), "  - a  b ccc ddd", 8)).toEqual(["  - a  b", "    ccc", "    ddd"]);
});
