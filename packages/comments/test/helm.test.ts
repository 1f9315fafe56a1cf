import { comment, mapping, node, stringify } from "@helmgen/core";
import { AWKWARD_STRINGS, awkwardString, helms, Random } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { annotations, balanced, preserve } from "../src/index.js";
import { ALL } from "./support.js";

const careless = {
  name: "careless",
  wrapComment: (text) => [`${text}\nleak: 1`, { text: '{{ fail "ran" }}\u2028leak: 2', marker: "leak:" }],
};
const PIECES = [...AWKWARD_STRINGS, "\n@param a ", "\n@schema\n", "\n-- ", "\n```\n", '{{ fail "ran" }}'];

const random = new Random(6);
const data = { text: "a\nb\n", items: [1, { deep: true }] };
const cases = [...ALL, careless, annotations(careless)].flatMap((plugin) =>
  random.many(40, 40, () => {
    const isOwn = random.chance();
    const remark = () =>
      comment(random.many(1, 12, () => awkwardString(random, PIECES)).join(" "), isOwn ? plugin : undefined);
    const items = [node(1, remark()), mapping().add("deep", true, remark())];
    const tree = mapping().add("text", data.text, remark()).add("items", items, remark());
    return { tree, options: { wrap: random.int(1, 60), plugins: isOwn ? [] : [plugin] } };
  }),
);

describe.each(helms())("Helm $version", (helm) => {
  it("renders the same data under every strategy", () => {
    const files = cases.map(({ tree, options }, index) => [
      `templates/${index}.yaml`,
      stringify(tree, options),
    ]);
    expect(helm.render(new Map(files))).toEqual(Object.fromEntries(files.map(([path]) => [path, [data]])));
  });

  it("reads the same values under every strategy", () => {
    const texts = cases.map(({ tree, options }) => stringify(tree, { ...options, template: false }));
    expect(helm.read(texts)).toEqual(cases.map(() => data));
  });
});

it("lets one comment keep its lines while the document is wrapped", () => {
  const tree = mapping()
    .add("a", 1, comment("one two"))
    .add("b", 2, comment("one   two\n\n  three", preserve()));
  expect(stringify(tree, { wrap: 6, plugins: [balanced()] })).toBe(
    "# one\n# two\na: 1\n# one   two\n#\n#   three\nb: 2\n",
  );
});
