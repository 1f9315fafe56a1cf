import { join } from "node:path";
import { typecheck } from "@helmgen/test-kit";
import { expect, it } from "vitest";

const PACKAGES = ["chart", "comments", "from-values", "k8s", "template", "testing"];

it("the published declarations add each package's codes to those of core", () => {
  const source = `import { type ErrorCodes, HelmgenError } from "@helmgen/core";
${PACKAGES.map((name) => `import "@helmgen/${name}";`).join(" ")}
const error = new HelmgenError("MY_OWN" as string, "a plugin's own code");
const offered: Extract<typeof error.code, "CYCLE" | "WRITE_FAILED">[] = ["CYCLE", "WRITE_FAILED"];
const all: (keyof ErrorCodes)[] = ${JSON.stringify(["core", ...PACKAGES])};
const misspelt: ErrorCodes["chart"] = "WRITE_FAILD";`;
  expect(typecheck(join(import.meta.dirname, ".."), { "codes.ts": source }).map(({ line }) => line)).toEqual([
    6,
  ]);
});
