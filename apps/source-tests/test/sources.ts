import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../../..");

/** The text of every package's source files, by a path such as `core/src/index.ts`. */
export const sources = new Map(
  readdirSync(join(root, "packages")).flatMap((name) =>
    readdirSync(join(root, "packages", name, "src"), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => `${name}/src/${file.replaceAll("\\", "/")}`)
      .map((path) => [path, readFileSync(join(root, "packages", path), "utf8")]),
  ),
);
