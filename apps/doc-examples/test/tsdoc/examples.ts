import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

// An `@example` is a fragment: it imports nothing, and uses names such as `values` without declaring them. To compile
// one, it is put into a function below the file context/PACKAGE.ts, which declares those names. What the package itself
// exports is imported for it.

const EXAMPLE = /^ *\* @example\s([\s\S]*?)^ *\*(?:\/| @)/gm;

/** A module for each package that has examples, by file name. */
export async function tsdocModules(root) {
  const modules = {};
  for (const name of readdirSync(join(root, "packages"))) {
    const examples = examplesIn(join(root, "packages", name, "src"));
    if (examples.length === 0) continue;
    const path = join(import.meta.dirname, "context", `${name}.ts`);
    const context = existsSync(path) ? readFileSync(path, "utf8") : "";
    const own = Object.keys(await import(`@helmgen/${name}`)).filter(
      (each) =>
        !new RegExp(`\\b(?:const|function) ${each}\\b|^import .*\\b${each}\\b.* from`, "m").test(context),
    );
    const bodies = examples.map((example) => `async () => {\n${asStatements(example)}\n};`);
    modules[`@example in ${name}.ts`] = [
      `import { ${own} } from "@helmgen/${name}";`,
      context,
      ...bodies,
    ].join("\n");
  }
  return modules;
}

function examplesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => [...readFileSync(join(folder, path), "utf8").matchAll(EXAMPLE)])
    .map(([, text]) => text.replace(/^ *\* ?/gm, "").trim());
}

function asStatements(example) {
  if (example.startsWith("{")) return `(${example});`;
  if (/^\w+: /.test(example)) return `({ ${example} });`;
  return example.replace("export default ", "");
}
