import { isRecord } from "../data.js";
import { clusterFlags, escapeKey, type Scenario } from "./scenario.js";

/** The arguments that make `helm template` render a scenario of the chart at `path`. */
export function templateArguments(path: string, scenario: Scenario): string[] {
  // Helm would take a path that starts with a hyphen for a flag.
  const chart = path.startsWith("-") ? `./${path}` : path;
  return [
    ...(scenario.release === undefined ? [] : [scenario.release]),
    chart,
    ...Object.entries(scenario.values ?? {}).flatMap(([key, value]) => setFlags([key], value)),
    ...clusterFlags(scenario),
  ];
}

/** One flag for each value. `--set` is only for what it reads as a file would: a number of its own is an int64. */
function setFlags(keys: readonly string[], value: unknown): string[] {
  const entries = isRecord(value) ? Object.entries(value) : [];
  if (entries.length > 0 && entries.every(([key]) => /^[\w-]+$/.test(key)))
    return entries.flatMap(([key, child]) => setFlags([...keys, key], child));
  const name = keys.map(escapeKey).join(".");
  const isWord = typeof value === "string" && /^(?!(?:true|false|null)$)[a-z/][\w./-]*$/i.test(value);
  return isWord || typeof value === "boolean" || value === null
    ? ["--set", `${name}=${value}`]
    : ["--set-json", `${name}=${JSON.stringify(value)}`];
}
