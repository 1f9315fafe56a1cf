import { blank, comment, node, note, walk } from "@helmgen/core";
import { awkwardString, helms, Random } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { fromValues } from "../src/index.js";
import { dataOf, STYLES, write } from "./support.js";

function nodesOf(tree, kind) {
  const found = [];
  walk(tree, (each) => {
    if (kind ? each.kind === kind : each !== tree && each.kind !== "aside") found.push(each);
  });
  return found;
}

function edit(tree, random) {
  const scalar = () => random.pick([null, true, 12, "1Gi", "a\n", " a\n\n", "x, y", awkwardString(random)]);
  const moved = () => random.pick(nodesOf(fromValues(STYLES).merge(tree))).clone();
  const value = () =>
    random.pick([scalar, moved, moved, () => [scalar()], () => ({ k: scalar() }), () => ({})])();
  const map = random.pick(nodesOf(tree, "mapping"));
  const name = random.pick(map.names());
  random.pick([
    () => random.pick(nodesOf(tree, "scalar"))?.setValue(scalar()),
    () => random.pick(nodesOf(tree, "list"))?.add(value()),
    () => random.pick(nodesOf(tree)).set(comment(awkwardString(random))),
    () => map.add(awkwardString(random), value()),
    () => map.append(random.pick([blank(), note("free")])),
    () => map.sort(),
    () => name !== undefined && map.replace(name, value()),
    () => name !== undefined && map.add(name, map.get(name)),
    () => name !== undefined && map.add(name, node([map.get(name)])),
    () => name !== undefined && map.delete(name),
  ])();
}

const trees = Array.from({ length: 400 }, (_, seed) => {
  const random = new Random(seed);
  const tree = fromValues(STYLES);
  random.many(1, 25, () => edit(tree, random));
  return random.chance(0.1) ? random.pick(nodesOf(tree, "mapping")) : tree;
});
const texts = trees.map((tree, index) =>
  write(tree, { indent: 2 + (index % 3), indentLists: index % 2 === 0 }),
);

describe("after any edits", () => {
  it.each(helms())("Helm $version reads the file as the tree's data", (helm) => {
    for (const [index, data] of helm.read(texts).entries())
      expect(data, texts[index]).toEqual(dataOf(trees[index]));
  });

  it("the file imports as the same data", () => {
    for (const [index, text] of texts.entries())
      expect(dataOf(fromValues(text)), text).toEqual(dataOf(trees[index]));
  });
});
