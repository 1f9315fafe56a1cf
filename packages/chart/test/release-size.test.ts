import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { files as read } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { build, chart, printing } from "./support.js";

const noise = (kib) => createHash("shake256", { outputLength: kib * 1024 }).digest();
const printedNoise = (kib) => ({ files: { blob: noise(kib) }, templates: printing(read.asSecrets("blob")) });
const below = (options) => ({ dependencies: [{ chart: chart("sub", options) }] });

/** The size of a release as Helm's storage encodes it. */
function stored(files, manifest) {
  const own = [...files].filter(([name]) => !/^charts\/|~$/.test(name));
  const chart = own.map(([name, data]) => ({ name, data: Buffer.from(data).toString("base64") }));
  return gzipSync(JSON.stringify({ chart, manifest }), { level: 9 }).toString("base64").length;
}

it.each([
  ["a file just under the limit", { files: { blob: noise(740) } }, false],
  ["a file just over it", { files: { blob: noise(780) } }, true],
  ["a large file that compresses well", { files: { text: "a line\n".repeat(300_000) } }, false],
  ["a hidden file", { files: { "blob~": noise(900) } }, false],
  ["a file that is printed too, and so stored twice", printedNoise(400), true],
  ["a subchart's file, which is not stored", below({ files: { blob: noise(900) } }), false],
  ["a subchart's file that is printed", below(printedNoise(900)), true],
])("tells whether a release fits its Secret: %s", (_, options, isTooLarge) => {
  const { files, warnings } = build(chart("top", options));
  expect(warnings.map((warning) => warning.split(" ")[0])).toEqual(isTooLarge ? ["RELEASE_TOO_LARGE"] : []);
  for (const helm of helms()) expect(stored(files, helm.template(files)) > 2 ** 20).toBe(isTooLarge);
});
