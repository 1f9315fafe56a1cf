import { describe, expect, it } from "vitest";
import { comment, mapping, node, stringify, toNode } from "../src/index.js";
import { failure, lines } from "./support.js";

const wrapper = (wrapComment) => ({ name: "wrapper", wrapComment });
const transformer = (transform) => ({ name: "transformer", transform });
const tree = { a: { b: node(1, comment("one\r\ntwo")) } };

describe("wrapComment", () => {
  it("gets the text and the room, and may choose ##", () => {
    const plugin = wrapper((text, { width }) => [JSON.stringify(text), { text: `${width}`, marker: "##" }]);
    expect(stringify(tree, { wrap: 40, plugins: [plugin] })).toBe(
      lines("a:", '  # "one\\ntwo"', "  ## 36", "  b: 1"),
    );
  });

  it("is asked of each plugin until one answers", () => {
    const plugins = [
      wrapper(() => undefined),
      transformer(() => {}),
      wrapper(() => ["first"]),
      wrapper(() => ["second"]),
    ];
    expect(stringify(node(1, comment("c")), { plugins })).toBe(lines("# first", "1"));
  });

  it("gives way to a comment's own strategy", () => {
    const items = [
      node(
        1,
        comment(
          "c",
          wrapper(() => ["own"]),
        ),
      ),
      node(2, comment("as is", "verbatim")),
    ];
    expect(stringify(items, { plugins: [wrapper(() => ["other"])] })).toBe(
      lines("# own", "- 1", "# as is", "- 2"),
    );
  });

  it("cannot write data or an action", () => {
    const plugins = [wrapper(() => ["a\nb: {{ c }}", { text: "d", marker: "e:" }])];
    expect(stringify(node(1, comment("c")), { plugins })).toBe(
      lines("# a", "# b: {{`{{ c }}`}}", "# d", "1"),
    );
  });

  it.each([[() => "text"], [() => [1]], [() => JSON.parse("{")]])("is named when it fails %#", (hook) => {
    const error = failure(() => stringify(tree, { plugins: [wrapper(hook)] }));
    expect(error).toMatchObject({ code: "PLUGIN_FAILED", path: ["a", "b"] });
    expect(error.message).toContain('plugin "wrapper"');
  });
});

describe("transform", () => {
  it("runs once, in order, and leaves the caller's tree as it was", () => {
    const original = mapping({ log: ["start"] });
    const log = (name) =>
      transformer((root) => void root.get("log").add(name).values()[0].setValue("changed"));
    expect(stringify(original, { plugins: [log("a"), log("b")] })).toBe(
      lines("log:", "- changed", "- a", "- b"),
    );
    expect(stringify(original)).toBe(lines("log:", "- start"));
  });

  it("may return another tree, and never meets a deferred node", () => {
    const plugins = [
      transformer((root) => ({ [toNode]: () => [root.kind] })),
      transformer((root) => root.add(root.kind)),
    ];
    expect(stringify({ [toNode]: () => 1 }, { plugins })).toBe(lines("- scalar", "- list"));
  });

  it("is named when it throws, with the cause", () => {
    const cause = new Error("boom");
    const plugin = transformer(() => {
      throw cause;
    });
    expect(failure(() => stringify(1, { plugins: [plugin] }))).toMatchObject({
      code: "PLUGIN_FAILED",
      message: 'plugin "transformer" failed: boom',
      cause,
    });
  });

  it("is named when its result is refused, with the path", () => {
    const plugins = [transformer(() => ({ a: Number.NaN }))];
    expect(failure(() => stringify(1, { plugins }))).toMatchObject({ code: "PLUGIN_FAILED", path: ["a"] });
  });
});

it.each([[null], [{}], [() => ({ name: "a" })], [{ name: "a", transform: 1 }]])(
  "refuses what is no plugin %#",
  (plugin) => {
    expect(failure(() => stringify(1, { plugins: [plugin] })).code).toBe("INVALID_PLUGIN");
    expect(failure(() => comment("c", plugin)).code).toBe("INVALID_PLUGIN");
  },
);
