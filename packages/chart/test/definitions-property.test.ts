import { define, external, override, str } from "@helmgen/template";
import { helms, Random } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { build, chart, printed, printing } from "./support.js";

/**
 * A random tree whose charts each depend on a version of one library, and may override its inner template. It gives
 * the chart and what each chart in it must print. `imposed` is the text of an override further up.
 */
function draw(random, name, depth, imposed) {
  const [inner, outer] = [random.pick(["i", "j", "k"]), random.pick(["o", "p"])];
  const called = define("inner", inner, { overridable: true });
  const kit = chart("kit", { type: "library", definitions: [define("outer", str`${outer}${called()}`)] });
  const own = random.chance(0.25) ? random.pick(["x", "z", "i"]) : undefined;
  const children = random.many(0, depth, (index) => draw(random, `c${index}`, depth - 1, imposed ?? own));
  const templates = {
    ...printing(external("kit.outer", "string")()),
    "_override.tpl": own && override("kit.inner", own),
  };
  const dependencies = [kit, ...children.map(({ defined }) => defined)].map((each) => ({ chart: each }));
  const below = children.flatMap(({ expected }) => expected).map(([path, text]) => [`${name}/${path}`, text]);
  return {
    defined: chart(name, { templates, dependencies }),
    expected: [[name, outer + (imposed ?? own ?? inner)], ...below],
  };
}

it.each(helms())("Helm $version gives each chart of a random tree its own library", (helm) => {
  const random = new Random(11);
  const trees = Array.from({ length: 12 }, (_, index) => draw(random, `t${index}`, 3));
  const { files, warnings } = build(
    chart("top", { dependencies: trees.map(({ defined }) => ({ chart: defined })) }),
  );
  expect(warnings).toEqual([]);
  expect(printed(helm, files)).toEqual(Object.fromEntries(trees.flatMap(({ expected }) => expected)));
});
