import { CliError } from "../errors.js";
import { chartSource } from "./chart.js";
import { devDependencies } from "./install.js";

/** As they stand in a project's tsconfig.json. */
export const COMPILER_OPTIONS = {
  target: "ES2022",
  module: "NodeNext",
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

const TSCONFIG = { compilerOptions: COMPILER_OPTIONS, exclude: ["dist", "node_modules"] };

/** A folder's name as a chart's. It also names the container, so it must be a DNS label. */
export function chartName(folderName: string): string {
  const words = folderName
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  if (words) return words.join("-").slice(0, 63).replace(/-$/, "");
  const reason = `the chart takes its name from the folder, and "${folderName}" has no letter a-z or digit; choose another`;
  throw new CliError("INVALID_NAME", reason);
}

/** The files of a new project, by name. */
export function projectFiles(name: string): Map<string, string> {
  return new Map([...settingsFiles(name), ["chart.ts", chartSource(name)]]);
}

/** What npm and the compiler need of a project. `more` are its packages beyond the usual ones. */
export function settingsFiles(name: string, more?: readonly string[]): Map<string, string> {
  const manifest = {
    name,
    private: true,
    type: "module",
    scripts: { build: "helmgen build", render: "helmgen render", typecheck: "tsc" },
    devDependencies: devDependencies(more),
  };
  return new Map([
    ["package.json", json(manifest)],
    ["tsconfig.json", json(TSCONFIG)],
  ]);
}

function json(data: object): string {
  return `${JSON.stringify(data, null, 2)}\n`;
}
