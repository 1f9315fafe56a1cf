import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { attributes, blank, block, comment, list, mapping, node, stringify } from "../src/index.js";

const plain = (tree) => stringify(tree, { template: false });
const laid = (value, layout, others = {}) => node(value, attributes({ layout, ...others }));
const spelt = (means, ...spelling) => ({ value: (now) => (now.value === means ? spelling : undefined) });

describe("a layout", () => {
  it("gives the key, value, comments and indentation of the source", () => {
    const port = laid(
      493,
      {
        column: 4,
        comment: { text: "    ##Mode", means: "Mode" },
        key: { text: "'mode' ", means: "mode" },
        trailing: { text: "   #octal", means: "octal" },
        below: "  \n      # 0644",
        ...spelt(493, "  0755"),
      },
      { comment: "Mode", trailing: "octal" },
    );
    expect(plain({ file: laid({ mode: port }, { indent: 4 }) })).toBe(
      "file:\n    ##Mode\n    'mode' :  0755   #octal\n  \n      # 0644\n",
    );
  });

  it("gives way wherever the node has changed", () => {
    const layout = {
      comment: { text: "##old", means: "old" },
      key: { text: "'old'", means: "old" },
      trailing: { text: "  #old", means: "old" },
      inside: "  # inside",
      ...spelt(1, "\n  # inside\n  0x1"),
    };
    const changed = laid(2, layout, { trailing: "after" }).set(comment("above"));
    expect(plain({ key: changed })).toBe("# above\nkey: 2 # after\n  # inside\n");
    expect(plain({ key: laid(1, layout) })).toBe("key:\n  # inside\n  0x1\n");
  });

  it("moves whole lines sideways with the node", () => {
    const text = laid("a\n\n b\n", {
      column: 4,
      below: "     # c",
      ...spelt("a\n\n b\n", " |", "      a\n\n       b\n"),
    });
    expect(plain({ text })).toBe("text: |\n  a\n\n   b\n # c\n");
  });

  it("keeps an item's children below its dash", () => {
    expect(plain([laid({ a: 1 }, { trailing: { text: "", means: "" } })])).toBe("-\n  a: 1\n");
  });

  it("offers a spelling only the anchors that were written before it", () => {
    const alias = () =>
      laid(1, { value: (_node, _place, anchors) => (anchors.has("x") ? [" *x"] : undefined) });
    expect(plain(list(alias(), laid(1, { anchor: "x" }), alias()))).toBe("- 1\n- &x 1\n- *x\n");
  });

  it("turns a line that is no comment into one", () => {
    expect(plain({ a: laid(1, { below: "b: 2\u2028c: 3" }) })).toBe("a: 1\n# b: 2\n# c: 3\n");
  });
});

describe.each(helms())("Helm $version", (helm) => {
  it("reads no comment or blank line as part of a block scalar", () => {
    const below = "      \n\n      # deep";
    const tree = mapping()
      .add("clip", laid("a\n", { below, ...spelt("a\n", " |", "  a\n") }))
      .add("keep", laid("a\n\n", { below, ...spelt("a\n\n", " |+", "  a\n\n") }))
      .add("digit", laid("  a\n", { below: "  # near", ...spelt("  a\n", " |2", "    a\n") }))
      .add("empty", laid("", { below, ...spelt("", " >", "") }))
      .append(blank());
    expect(helm.read([plain(tree)])).toEqual([{ clip: "a\n", keep: "a\n\n", digit: "  a\n", empty: "" }]);
  });

  it("renders a template without spellings or anchors, and with its comments as comments", () => {
    const layout = { anchor: "x", below: "# {{ fail }}", ...spelt("{{ a }}", " '{{ a }}'") };
    const text = stringify({ a: laid("{{ a }}", layout), b: laid("{{ a }}", layout).set(block("if true")) });
    expect(helm.render({ "templates/a.yaml": text })).toEqual({
      "templates/a.yaml": [{ a: "{{ a }}", b: "{{ a }}" }],
    });
  });
});
