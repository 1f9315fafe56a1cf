import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it.each([
  ["commonjs", 'require("@helmgen/comments")'],
  ["module", 'await import("@helmgen/comments")'],
])("works as built, from %s", (type, load) => {
  const script = `const all = ${load};
    console.log(JSON.stringify([Object.keys(all), all.markdown().wrapComment("設定 変更", { width: 8 })]));`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
  });
  expect(JSON.parse(output)).toEqual([
    ["annotations", "balanced", "markdown", "preserve", "sentences"],
    ["設定", "変更"],
  ]);
});
