import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";

it("shows only its edits in the diff, and then the schema and the module", () => {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, "../dist/main.js")], {
    encoding: "utf8",
  });
  const [, diff, schema, module] = output.split(/^==> .*\n/m);
  expect(diff.match(/^[-+](?![-+]).*/gm)).toEqual([
    '-  tag: "1.10" # quoted, or Helm would read 1.1',
    '+  tag: "1.20" # quoted, or Helm would read 1.1',
    "+# How much the service logs.",
    "+logLevel: info",
  ]);
  expect(JSON.parse(schema).properties.logLevel.description).toBe("How much the service logs.");
  expect(module).toContain('...yaml`# How much the service logs.`,\n  logLevel: "info",');
});
