import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { readSource } from "./source.js";

/** Changes one of the user's source files before it is compiled. It must leave every line where it is. */
export type Transform = (source: string, file: string) => string;

const JAVASCRIPT = /\.[cm]?js$/;
const SOURCE = /\.[cm]?[jt]s$/;

/**
 * Leaves the JavaScript of packages to Node, under its full name, as each importer may have a node_modules of its
 * own. TypeScript is compiled wherever it is, so a package of the same workspace needs no build step.
 */
export function leavePackages(): Plugin {
  return {
    name: "packages",
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData || kind === "entry-point") return undefined;
        const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: "inner" });
        if (found.external || !JAVASCRIPT.test(found.path)) return undefined;
        return {
          path: kind.startsWith("require") ? found.path : pathToFileURL(found.path).href,
          external: true,
        };
      });
    },
  };
}

const ALIASES = { "import.meta": "__helmgenMeta", __dirname: "__helmgenFolder", __filename: "__helmgenFile" };

/** Applies the transform, and lets each file keep its own `import.meta`, `__dirname` and `__filename`. */
export function readSources(transform: Transform = (source) => source): Plugin {
  return {
    name: "sources",
    setup(build) {
      build.initialOptions.define = ALIASES;
      build.onLoad({ filter: SOURCE }, ({ path }) => {
        const source = transform(readSource(path), path);
        const placed = Object.keys(ALIASES).some((name) => source.includes(name));
        return { contents: placed ? withPlace(source, path) : source, loader: "default" };
      });
    },
  };
}

/** Declares the aliases on the first line, so that no line moves. */
function withPlace(source: string, filename: string): string {
  const meta = { url: pathToFileURL(filename).href, dirname: dirname(filename), filename };
  const declarations = [
    `${ALIASES["import.meta"]} = ${JSON.stringify(meta)}`,
    `${ALIASES.__dirname} = ${JSON.stringify(meta.dirname)}`,
    `${ALIASES.__filename} = ${JSON.stringify(filename)}`,
  ];
  return `const ${declarations.join(", ")};${source.replace(/^#!/, "//")}`;
}
