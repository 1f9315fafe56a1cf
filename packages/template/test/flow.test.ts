import { block, comment, control, mapping, node, raw, stringify } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Compiler } from "../src/compiler.js";
import {
  bind,
  define,
  defineValues,
  each,
  entry,
  fail,
  fn,
  gt,
  lines,
  merge,
  namedTemplates,
  not,
  omitEmpty,
  reduce,
  release,
  required,
  str,
  tpl,
  valuesTree,
  when,
  withValue,
} from "../src/index.js";
import { chartFiles, documentsOf, render } from "./support/chart.js";

const values = defineValues({
  on: true,
  off: false,
  count: 2,
  hosts: ["a", "b"],
  sizes: [1, 2.5],
  limit: z.int().optional(),
  tls: z.object({ secret: z.string().optional() }).optional(),
  labels: z.record(z.string(), z.string()).default({}),
  objects: [],
  free: null,
  tree: z.record(z.string(), z.any()).default({ a: { b: 7 } }),
});

describe.each(helms())("Helm $version", (helm) => {
  it("loops over a count, and makes entries with computed keys", () => {
    const tree = {
      pods: each(values.count, (n) => entry(str`pod-${n}`, n)),
      keys: each(2, (n) => entry(n, true)),
    };
    expect(render(helm, values, tree)).toEqual({
      pods: { "pod-0": 0, "pod-1": 1 },
      keys: { 0: true, 1: true },
    });
    expect(render(helm, values, tree, { count: -2 }).pods).toEqual({});
  });

  it("takes a lone entry as a map", () => {
    const tree = {
      alone: entry(values.hosts[0], values.count),
      chosen: when(values.on, entry(values.hosts[1], "b")),
      absent: when(values.off, entry(values.hosts[1], "b")),
    };
    expect(render(helm, values, tree)).toEqual({ alone: { a: 2 }, chosen: { b: "b" } });
  });

  it("keeps the variables of nested loops apart", () => {
    const tree = { pairs: each(values.hosts, (a) => each(values.hosts, (b) => str`${a}${b}`)) };
    expect(render(helm, values, tree).pairs).toEqual(["aa", "ab", "ba", "bb"]);
  });

  it("gives documents from an array, and from a list in the values", () => {
    const tree = [{ a: 1 }, when(values.off, { b: 1 }), values.objects, ...values.objects];
    expect(documentsOf(helm, values, tree, { objects: [{ c: 1 }, { d: 1 }] })).toEqual([
      { a: 1 },
      { c: 1 },
      { d: 1 },
      { c: 1 },
      { d: 1 },
    ]);
  });

  it("takes a string that stands as a document for the text of manifests", () => {
    const objects = ["a: {{ .Release.Name }}\n---\nb: 1\n", { c: "{{ .Release.Name }}" }];
    const tree = [each(values.objects, (object) => tpl(object)), values.hosts];
    expect(documentsOf(helm, values, tree, { objects, hosts: ["d: 1"] })).toEqual([
      { a: "release" },
      { b: 1 },
      { c: "release" },
      { d: 1 },
    ]);
  });

  it("narrows an optional value, and counts 0 and an empty object as there", () => {
    const tree = {
      limit: withValue(values.limit, (n) => fn.add(n, 1), -1),
      tls: withValue(values.tls, (tls) => ({ secret: tls.secret })),
    };
    expect(render(helm, values, tree)).toEqual({ limit: -1 });
    expect(render(helm, values, tree, { limit: 0, tls: {} })).toEqual({ limit: 1, tls: {} });
  });

  it("drops a key whose content is empty", () => {
    const tree = {
      a: omitEmpty(values.labels),
      b: omitEmpty({ x: when(values.off, 1) }),
      c: omitEmpty(values.free),
    };
    for (const free of [null, "", [], {}]) expect(render(helm, values, tree, { free })).toEqual({});
    expect(render(helm, values, tree, { labels: { k: "v" }, off: true, free: 0 })).toEqual({
      a: { k: "v" },
      b: { x: 1 },
      c: 0,
    });
  });

  it("works a bound value out once", () => {
    const { secret } = render(helm, values, {
      secret: bind("password", fn.randAlphaNum(20), (password) => [password, str`${password}`]),
    });
    expect(secret).toEqual([expect.stringMatching(/^\w{20}$/), secret[0]]);
  });

  it("reduces", () => {
    const tree = {
      sum: reduce(values.sizes, 0, (total, size) => fn.add(total, size)),
      found: reduce(fn.split("a.b", "."), values.tree, (at, key) => fn.get(at, key)),
      built: reduce(values.hosts, {}, (map, host, index) => merge(map, entry(host, index))),
    };
    expect(render(helm, values, tree)).toEqual({ sum: 3.5, found: 7, built: { a: 0, b: 1 } });
  });

  it("stops at fail and required, and only where they are reached", () => {
    const tree = [
      when(gt(values.count, 5), fail(str`${values.count} is too many`)),
      {
        a: str`${when(values.off, required(values.limit, "set limit"))}`,
        b: when(values.on, 1, fail("turn it on")),
      },
    ];
    expect(documentsOf(helm, values, tree)).toEqual([{ a: "", b: 1 }]);
    expect(documentsOf(helm, values, tree, { off: true, limit: 0 })).toEqual([{ a: "0", b: 1 }]);
    expect(() => documentsOf(helm, values, tree, { count: 6 })).toThrow("6 is too many");
    expect(() => documentsOf(helm, values, tree, { off: true })).toThrow("set limit");
    expect(() => documentsOf(helm, values, tree, { on: false })).toThrow("turn it on");
  });

  it("merges shallowly, keeps false and 0, and changes no values", () => {
    const tree = { merged: merge(values.tree, { a: { c: 1 }, n: 1 }, values.free), after: values.tree };
    expect(render(helm, values, tree, { free: { n: 0, f: false } })).toEqual({
      merged: { a: { c: 1 }, n: 0, f: false },
      after: { a: { b: 7 } },
    });
  });

  it("writes a configuration file whose values hold anything", () => {
    const config = lines(
      "upstream {",
      each(values.hosts, (host) => str`  server ${host};`),
      when(values.on, ["", "  {{ keep }}"]),
      "}",
    );
    expect(render(helm, values, { config }, { hosts: ["a\n\r", " b"] }).config).toBe(
      "upstream {\n  server a\n\r;\n  server  b;\n\n  {{ keep }}\n}\n",
    );
  });

  it("writes a text file", () => {
    const compiler = new Compiler({ prefix: "chart", values });
    const notes = compiler.text(
      lines(when(values.off, "off", str`Hello ${release.name} {{`), values.hosts, str`{${values.count}}`),
    );
    const files = {
      ...chartFiles(values, {}),
      "templates/_notes.txt": notes,
      "templates/a.yaml": 'a: {{ include "chart/templates/_notes.txt" . | quote }}',
    };
    expect(helm.render(files)["templates/a.yaml"]).toEqual([{ a: "Hello release {{\na\nb\n{2}\n" }]);
  });

  describe.each([
    ["in a chart", (tree) => chartFiles(values, { it: tree })],
    [
      "with core alone",
      (tree) => ({
        "values.yaml": stringify(valuesTree(values), { template: false }),
        "templates/it.yaml": stringify(tree),
        "templates/_helpers.tpl": stringify(namedTemplates(tree)),
      }),
    ],
  ])("%s", (_, toFiles) => {
    const rendered = (tree, overrides) =>
      helm.render(toFiles(tree), { values: overrides })["templates/it.yaml"];

    it("keeps a when() under a block, and reaches the root from a hand-written loop", () => {
      const tree = mapping()
        .add("both", when(values.on, 1), block("if .Values.off"), comment("Both must hold."))
        .add("looped", [node({ host: raw("{{ . }}"), release: release.name }, block("range .Values.hosts"))])
        .add("controlled", control(["with .Values.count", values.on]));
      const rest = { looped: ["a", "b"].map((host) => ({ host, release: "release" })), controlled: true };
      expect(rendered(tree, { off: true })).toEqual([{ both: 1, ...rest }]);
      expect(rendered(tree, {})).toEqual([rest]);
      expect(rendered(tree, { off: true, on: false })[0]).not.toHaveProperty("both");
    });

    it("lowers core nodes inside expressions", () => {
      const tree = { a: each(values.hosts, (host) => mapping().add("host", host, comment("One host."))) };
      expect(rendered(tree)).toEqual([{ a: [{ host: "a" }, { host: "b" }] }]);
    });

    it("gathers named templates, and keeps the names that it chooses apart", () => {
      const name = define("name", str`${release.name}-${values.free}`);
      const text = (word) => ({ text: lines(word, name()) });
      const only = (wanted) => each(values.hosts, (host) => when(fn.contains(host, wanted), entry(host, 1)));
      const tree = {
        a: text("a"),
        b: text("b"),
        c: mapping().append(only("a"), only("z")),
        d: bind("x", values.limit, (x) => when(not(x), 1)),
      };
      expect(rendered(tree)).toEqual([
        { a: { text: "a\nrelease-\n" }, b: { text: "b\nrelease-\n" }, c: { a: 1 }, d: 1 },
      ]);
    });

    it("gives documents from a loop", () => {
      expect(rendered(each(values.hosts, (host) => ({ host })))).toEqual([{ host: "a" }, { host: "b" }]);
    });
  });
});
