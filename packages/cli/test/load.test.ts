import { expect, it } from "vitest";
import { chartWith, project } from "./project.js";

function built(files, entry = "chart.ts") {
  const { run, read } = project(files);
  expect(run(["build", entry]).stderr).toMatch(/^Built/);
  return read("dist/web/templates/config.yaml").split("\ndata:\n")[1];
}

it.each(['{ "type": "module" }', '{ "type": "commonjs" }'])(
  "follows every kind of import under %s",
  (manifest) => {
    const head = `import { a } from "./lib/a.js"; import { b } from "./lib"; import c from "./c.json";
    import d from "./d.cjs"; import e from "only-esm"; import f from "only-cjs"; import g from "source";
    const { h } = await import("./h.mts");`;
    const data = built({
      "package.json": manifest,
      "chart.ts": chartWith("{ all: [a, b, c, d, e, f, g, h].join('') }", head),
      "lib/a.ts": "enum Letter { A = 'a' }; export const a: string = Letter.A;",
      "lib/index.ts": "export { default as b } from 'nested';",
      "lib/node_modules/nested/index.js": "module.exports = 'b';",
      "c.json": '"c"',
      "d.cjs": "module.exports = require('node:path').basename('x/d');",
      "node_modules/only-esm/package.json": '{ "type": "module", "exports": { "import": "./e.js" } }',
      "node_modules/only-esm/e.js": "export default 'e';",
      "node_modules/only-cjs/index.js": "module.exports = 'f';",
      "node_modules/source/package.json": '{ "main": "g.ts" }',
      "node_modules/source/g.ts": "export default 'g' as string;",
      "h.mts": "export const h = 'h';",
    });
    expect(data).toBe("  all: abcdefgh\n");
  },
);

it("takes an entry that is written as CommonJS", () => {
  const source = chartWith("{ a: 'b' }")
    .replace(/import (.*) from (.*);/, "const $1 = require($2);")
    .replace("export default", "module.exports =");
  expect(built({ "chart.cts": source }, "chart.cts")).toBe("  a: b\n");
});

it("follows the paths of a tsconfig, if there is one", () => {
  const data = built({
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
    "chart.ts": chartWith("{ a }", 'import { a } from "@lib/a";'),
    "lib/a.ts": "export const a = 'b';",
  });
  expect(data).toBe("  a: b\n");
});

it("tells each file where it is", () => {
  const data = built({
    "chart.ts": chartWith("{ all }", 'import { all } from "./lib/read.ts";'),
    "lib/read.ts": `#!/usr/bin/env node
      import { readFileSync } from "node:fs";
      const names = [new URL("x", import.meta.url), import.meta.dirname + "/x", __dirname + "/x"];
      export const all = names.map((name) => readFileSync(name)).join("");`,
    "lib/x": "x",
  });
  expect(data).toBe("  all: xxx\n");
});

it("lets a file declare its own __dirname", () => {
  const head = "const __dirname = 'mine'; console.assert(import.meta.url);";
  expect(built({ "chart.ts": chartWith("{ a: __dirname }", head) })).toBe("  a: mine\n");
});

it("reads a source file in UTF-16, as Windows PowerShell writes one", () => {
  const source = Buffer.from(`\uFEFF${chartWith("{ a: 'é' }")}`, "utf16le");
  for (const bytes of [source, Buffer.from(source).swap16()])
    expect(built({ "chart.ts": bytes })).toBe("  a: é\n");
});
