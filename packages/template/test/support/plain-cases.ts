import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { chartFiles, source } from "./chart.js";

export const count = (text, piece) => text.split(piece).length - 1;

/**
 * Tests how templates read and what they render. A case is a tree, the pieces that its template has and how often,
 * and what it renders for some values. `undefined` stands for no key.
 */
export function testCases(values, named) {
  it.each(Object.entries(named))("writes %s plainly", (_, [it, pieces]) => {
    const text = source(values, { it });
    const counts = Object.keys(pieces).map((piece) => [piece, count(text, piece)]);
    expect(Object.fromEntries(counts), text).toEqual(pieces);
  });

  describe.each(helms())("Helm $version", (helm) => {
    const cases = Object.values(named);
    const files = chartFiles(values, { ...cases.map(([it], index) => ({ index, it })) });
    const sets = new Set(cases.flatMap(([, , results]) => results.map(([given]) => JSON.stringify(given))));

    it.each([...sets])("renders them rightly for %s", (set) => {
      const rendered = helm.render(files, { values: JSON.parse(set) });
      for (const [index, [, , results]] of cases.entries()) {
        const path = `templates/${index}.yaml`;
        for (const [, it] of results.filter(([given]) => JSON.stringify(given) === set))
          expect(rendered[path], files[path]).toEqual([{ index, it }]);
      }
    });
  });
}
