import { join } from "node:path";
import { thrown, withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { ciValues, readValues } from "../src/check/files.js";

const read = (content) =>
  withFolder({ "a.yaml": content }, (folder) => Object.values(readValues([join(folder, "a.yaml")]))[0]);
const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`);
const MULTIPLYING = `a0: &a0 1\n${levels.join("")}`;

it("reads a values file as the importer does", () => {
  const text = "\ufeffbase: &base {debug: on}\r\nweb:\r\n  !!merge <<: *base\r\n  name: café\r\n";
  expect(read(Buffer.from(text, "utf16le"))).toEqual({
    base: { debug: true },
    web: { debug: true, name: "café" },
  });
  expect(read("# Nothing\n")).toEqual({});
});

it.each([
  ["aliases that multiply", MULTIPLYING, "TOO_LARGE"],
  ["deep nesting", `a: ${"[".repeat(10_000)}`, "TOO_DEEP"],
  ["Latin-1", Buffer.from("a: café\n", "latin1"), "INVALID_ENCODING"],
  ["broken syntax", "a: b: c\n", "INVALID_YAML"],
  ["a list", "- 1\n", "INVALID_OPTION"],
  ["two documents", "a: 1\n---\nb: 2\n", "INVALID_OPTION"],
])("refuses %s, and names the file", (_, content, code) => {
  expect(thrown(() => read(content))).toMatchObject({
    code,
    origin: { file: expect.stringMatching(/a\.yaml$/) },
  });
});

it("reads a chart's own ci/ files within the same limits", () => {
  expect(ciValues(new Map([["ci/a-values.yaml", "a: no\n"]]), [])).toEqual({
    "ci/a-values.yaml": { a: false },
  });
  expect(thrown(() => ciValues(new Map([["ci/a-values.yaml", MULTIPLYING]]), [])).code).toBe("TOO_LARGE");
});
