import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";

it("makes a chart's files with none of Node's API", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(import.meta.dirname, "../src/index.ts")],
    bundle: true,
    write: false,
    logLevel: "error",
    platform: "browser",
    globalName: "helmgen",
  });
  const code = `${outputFiles[0].text}
    helmgen
      .defineChart({ name: "web", version: "1.0.0", templates: { "a.yaml": { a: 1 } }, files: { noise } })
      .files({ onWarning })`;
  const codes = [];
  const given = { noise: randomBytes(900_000).toString("hex"), onWarning: ({ code }) => codes.push(code) };
  expect(runInNewContext(code, { TextEncoder, URL, btoa, ...given }).get("templates/a.yaml")).toBe("a: 1\n");
  expect(codes).toEqual(["RELEASE_TOO_LARGE"]);
});
