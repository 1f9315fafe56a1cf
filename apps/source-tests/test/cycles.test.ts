import { posix } from "node:path";
import { expect, it } from "vitest";
import { sources } from "./sources.js";

/** The files that may import each other in a circle, because what they do is mutually recursive. */
const RECURSIVE = [
  // Converting a value makes nodes, whose methods convert values and encode the node; encoding descends through them.
  /^core\/src\/(?:encoder|nodes\/(?:collection|control|convert|list|mapping|scalar)|tree\/resolve|print\/(?:collections|control|documents|member))\.ts$/,
  // A term is lowered as a node, a pipeline or a text, and each of these may hold the others.
  /^template\/src\/lower\//,
  // A value is written as a call, a condition, a collection or a text, and each of these may hold the others.
  /^from-chart\/src\/templates\/write\//,
];

/** An import of types alone is gone from the program, and so makes no cycle. */
function importsOf(path) {
  const found = sources.get(path).matchAll(/^(?:import|export) (?!type\b)[^;=(]*?"(\.[^"]*)\.js";/gm);
  return Array.from(found, ([, target]) => posix.join(path, "..", `${target}.ts`));
}

function cycles() {
  const imports = new Map([...sources.keys()].map((path) => [path, importsOf(path)]));
  const reach = new Map(
    [...imports].map(([path, direct]) => {
      const reached = new Set(direct);
      for (const each of reached) for (const next of imports.get(each)) reached.add(next);
      return [path, reached];
    }),
  );
  const groups = [...reach].map(([path, reached]) =>
    [...reached].filter((each) => reach.get(each).has(path)),
  );
  return [...new Set(groups.filter((group) => group.length > 0).map((group) => group.sort().join(" ")))];
}

it("has no import cycles but those of mutual recursion", () => {
  const isWithin = (cycle, files) => cycle.split(" ").every((path) => files.test(path));
  const found = cycles();
  expect(found.filter((cycle) => !RECURSIVE.some((files) => isWithin(cycle, files)))).toEqual([]);
  expect(RECURSIVE.filter((files) => !found.some((cycle) => isWithin(cycle, files)))).toEqual([]);
});
