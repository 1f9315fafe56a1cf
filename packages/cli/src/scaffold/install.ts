import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { shellWord } from "@helmgen/core/internal";
import manifest from "../../package.json" with { type: "json" };

// All that a new project says of versions and of installing is in this file.

type Dependencies = Record<string, string>;

const PACKAGES = ["chart", "cli", "core", "k8s", "template"];

/** Each package has a version of its own, and these are the ones that this copy was released with. */
const RANGES: Dependencies = {
  ...manifest.devDependencies,
  ...manifest.dependencies,
  [manifest.name]: `^${manifest.version}`,
};

/** What to run in the new project's folder. */
const NEXT_STEPS: readonly (readonly [command: string, purpose: string])[] = [
  ["npm install", ""],
  ["npx helmgen render", "show the manifests; needs Helm"],
  ["npx helmgen build", "write the chart into dist/"],
];

/** The commands that get a new project going, as lines to show. `more` are its packages beyond the usual ones. */
export function nextSteps(folder: string, more?: readonly string[]): string[] {
  const skipped = areInstalled(Object.keys(devDependencies(more)), folder) ? "npm install" : undefined;
  return [
    ...(resolve(folder) === process.cwd() ? [] : [`  cd ${shellWord(folder)}`]),
    ...NEXT_STEPS.filter(([command]) => command !== skipped).map(
      ([command, purpose]) => `  ${purpose ? `${command.padEnd(22)}# ${purpose}` : command}`,
    ),
  ];
}

/** Whether Node finds all these packages from `folder`, as it does in a subfolder of the project that installed them. */
function areInstalled(names: readonly string[], folder: string): boolean {
  const isInstalled = (name: string, from: string): boolean =>
    existsSync(join(from, "node_modules", name)) ||
    (dirname(from) !== from && isInstalled(name, dirname(from)));
  return names.every((name) => isInstalled(name, resolve(folder)));
}

/** The new project gets helmgen from where this copy came: the registry, tarballs or a repository. */
export function devDependencies(more: readonly string[] = []): Dependencies {
  const direct = directSources();
  // An unscoped name is the repository's root package, which brings all the others.
  const hasRoot = Object.keys(direct).some((name) => !name.startsWith("@"));
  const names = [...PACKAGES, ...more].sort().map((name) => `@helmgen/${name}`);
  const published = hasRoot ? [] : names.map((name) => [name, RANGES[name]]);
  return { ...Object.fromEntries(published), ...direct, typescript: "^5.9.0" };
}

/** The helmgen packages that the project around this copy takes from a file or a URL. */
function directSources(): Dependencies {
  const [host = "", inside] = fileURLToPath(import.meta.url).split(`${sep}node_modules${sep}`);
  if (inside === undefined) return {};
  const sources = Object.entries(dependenciesOf(host))
    .filter(
      ([name, source]) => /^(?:@helmgen\/.+|helmgen)$/.test(name) && /^(?:file:|git|https?:)/.test(source),
    )
    .map(([name, source]) => [
      name,
      source.replace(/^file:(?!\/)(.*)/s, (_, path) => `file:${resolve(host, path)}`),
    ]);
  return Object.fromEntries(sources);
}

function dependenciesOf(folder: string): Dependencies {
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { ...dependencies, ...devDependencies };
  } catch {
    // A global install has no project around it.
    return {};
  }
}
