import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import * as esm from "../dist/index.js";

const cjs = createRequire(import.meta.url)("../dist/index.cjs");
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

const VALUES =
  `Encoder HelmgenError List Mapping Node Scalar attributes blank block comment control definition documents
  formatPath list mapping node note raw splice spread statement stringify templateNote toNode walk`.split(
    /\s+/,
  );
const TYPES =
  `AnyNode Aside Attributes Branch CommentContext CommentLine Control Deferred Definition Documents
  EncoderOptions ErrorCodes ErrorDetails Key Layout Modifier NodeContext NodeFor NodeSource Origin Path Place Plugin ScalarValue
  Spelling Splice Spread Writer`.split(/\s+/);

it("exports these names and no others", () => {
  expect(Object.keys(esm).sort()).toEqual(VALUES);
  expect(Object.keys(cjs).sort()).toEqual(VALUES);
  const lists = readFileSync(path("dist/index.d.ts"), "utf8").match(/(?<=^export \{ ).*(?= \})/gm);
  const declared = lists.flatMap((list) => list.split(", ")).map((entry) => entry.split(" ").at(-1));
  expect(declared.sort()).toEqual([...VALUES, ...TYPES].sort());
});

it("bundles for a browser from itself alone, in at most 12 kB minified and gzipped", () => {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [path("dist/index.js")],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((input) => !resolve(input).startsWith(path("dist/")))).toEqual(
    [],
  );
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(12_000);
});

describe.each([
  ["ESM", esm, cjs],
  ["CommonJS", cjs, esm],
])("the %s build", (_, own, other) => {
  it("writes the other's nodes, modifiers and sources", () => {
    const build = (a, b) =>
      a
        .mapping({
          list: b.list(1, a.comment("c"), a.spread(b.list(2))),
          source: { [b.toNode]: () => b.raw("{{ . }}") },
        })
        .merge(b.mapping({ merged: { a: 1 } }))
        .add(b.raw("{{ .k }}"), b.control(["if .a", 1]), b.block("if .b"));
    expect(own.Node).not.toBe(other.Node);
    expect(own.stringify(build(own, other).clone())).toBe(own.stringify(build(own, own)));
  });

  it("knows the other's nodes and errors", () => {
    expect(other.mapping()).toBeInstanceOf(own.Mapping);
    expect(other.mapping()).not.toBeInstanceOf(own.List);
    expect(() => other.node(Number.NaN)).toThrow(own.HelmgenError);
  });
});
