import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { thrown, withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { readFiles } from "../src/fs.js";

it("reads files and folders beside a module, and no others", () =>
  withFolder({ "a b/README.md": "hi", "a b/crds/x/y.yaml": "y", "a b/other": "" }, (folder) => {
    const beside = pathToFileURL(join(folder, "a b/chart.ts")).href;
    expect(readFiles(beside, ["README.md", "crds"])).toEqual({
      "README.md": Buffer.from("hi"),
      "crds/x/y.yaml": Buffer.from("y"),
    });
    expect(thrown(() => readFiles(beside, ["gone"])).code).toBe("READ_FAILED");
    expect(thrown(() => readFiles(beside, ["../a b/other"])).code).toBe("INVALID_PATH");
    expect(thrown(() => readFiles(folder, [])).code).toBe("INVALID_OPTION");
  }));
