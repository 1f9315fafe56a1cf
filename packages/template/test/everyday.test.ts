import { comment, node } from "@helmgen/core";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { define, defineValues, each, eq, merge, release, str, when } from "../src/index.js";
import { documentsOf, render } from "./support/chart.js";

const values = defineValues({
  text: "",
  n: 1,
  enabled: false,
  mode: z.enum(["a", "b", "c"]).default("a"),
  env: z.record(z.string(), z.string()).default({}),
  tls: z.object({ secret: z.object({ name: z.string() }).optional() }).optional(),
  names: z.array(z.string()).default([]),
  image: { repository: "nginx" },
});

const TEXTS = ["a: b # c", 'say "hi"', "one\ntwo"];

describe.each(helms())("Helm $version", (helm) => {
  it("keeps literal strings that look like other types", () => {
    const strings = ["no", "on", "1.10", "0755", "1e3"];
    expect(render(helm, values, { strings, chosen: when(values.n, strings) })).toEqual({
      strings,
      chosen: strings,
    });
  });

  it("keeps a literal that looks like an action", () => {
    const text = "{{ $labels.instance }} is down";
    expect(render(helm, values, { text, joined: str`${text} in ${release.name}` })).toEqual({
      text,
      joined: `${text} in release`,
    });
  });

  it("keeps an action in a comment from running", () => {
    expect(render(helm, values, { n: node(values.n, comment("{{ .Values.nope.x }}")) })).toEqual({ n: 1 });
  });

  it.each(TEXTS)("keeps the string value %j, alone and in an interpolation", (text) => {
    expect(
      render(helm, values, { alone: values.text, joined: str`<${values.text}> 100%` }, { text }),
    ).toEqual({
      alone: text,
      joined: `<${text}> 100%`,
    });
  });

  it("prints a large integer in full", () => {
    expect(
      render(
        helm,
        values,
        { alone: values.n, joined: str`${values.n}Mi`, text: str`${values.n}` },
        { n: 10_000_000 },
      ),
    ).toEqual({
      alone: 10_000_000,
      joined: "10000000Mi",
      text: "10000000",
    });
  });

  it("leaves out a key that is switched off", () => {
    const tree = { a: 1, b: when(values.enabled, 2) };
    expect(render(helm, values, tree)).toEqual({ a: 1 });
    expect(render(helm, values, tree, { enabled: true })).toEqual({ a: 1, b: 2 });
  });

  it.each([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ])("takes one of if, else if and else for %s", (mode, expected) => {
    const tree = { x: when(eq(values.mode, "a"), 1, when(eq(values.mode, "b"), 2, 3)) };
    expect(render(helm, values, tree, { mode })).toEqual({ x: expected });
  });

  it("reaches the release from inside a loop over a map", () => {
    const tree = { env: each(values.env, (value, name) => ({ name, value: str`${release.name}-${value}` })) };
    expect(render(helm, values, tree, { env: { B: "2", A: "1" } }).env).toEqual([
      { name: "A", value: "release-1" },
      { name: "B", value: "release-2" },
    ]);
  });

  it.each([{}, { team: "x" }, { app: "theirs", team: "x" }])("merges fixed labels with %j", (env) => {
    const fixed = { app: release.name };
    const tree = { fixedWins: merge(values.env, fixed), userWins: merge(fixed, values.env) };
    expect(render(helm, values, tree, { env })).toEqual({
      fixedWins: { ...env, app: "release" },
      userWins: { app: "release", ...env },
    });
  });

  it("leaves out an optional value whose parent is absent", () => {
    const tree = { a: 1, name: values.tls.secret.name };
    for (const tls of [undefined, null, {}, { secret: null }])
      expect(render(helm, values, tree, { tls })).toEqual({ a: 1 });
    expect(render(helm, values, tree, { tls: { secret: { name: "" } } })).toEqual({ a: 1, name: "" });
  });

  it.each([[[]], [["a"]], [["a", "b", "c"]]])("gives one document for each of %j", (names) => {
    expect(
      documentsOf(
        helm,
        values,
        each(values.names, (name) => ({ name })),
        { names },
      ),
    ).toEqual(names.map((name) => ({ name })));
  });

  it("gives the same data from a named template at any depth and in a loop", () => {
    const labels = define("labels", { app: release.name, script: "a\nb\n", nested: { n: values.n } });
    const tree = {
      top: labels(),
      deep: { er: [{ labels: labels() }] },
      looped: each(values.names, () => labels()),
    };
    const expected = { app: "release", script: "a\nb\n", nested: { n: 1 } };
    expect(render(helm, values, tree, { names: ["a", "b"] })).toEqual({
      top: expected,
      deep: { er: [{ labels: expected }] },
      looped: [expected, expected],
    });
  });
});

it("suggests the right name for a misspelt path", () => {
  expect(thrown(() => values.image.repositroy)).toMatchObject({
    code: "UNKNOWN_VALUE",
    message: 'values.image.repositroy: no such value; did you mean "repository"?',
  });
});
