import { ChartError } from "../errors.js";
import { baseName, bytesOf, type Content, textOf } from "../loader/content.js";
import { isAmongFiles } from "../loader/load.js";
import { DEFAULT_IGNORES, GITATTRIBUTES } from "../output/dot-files.js";
import { type FileRead, namesOneFile } from "./find-reads.js";
import { hiddenBy } from "./ignored.js";
import type { Warn } from "./warn.js";

/** What is wrong with a file that a template reads. One without a `warning` code can never render right. */
interface Fault {
  readonly path: string;
  readonly reason: string;
  readonly warning?: "FILE_IGNORED" | "FILE_ALTERED" | undefined;
}

/** Refuses a read that cannot give a file's content, and warns of one that may not. */
export function checkReads(reads: readonly FileRead[], warn: Warn): void {
  const seen = new Set<string>();
  for (const read of reads) {
    for (const { path, reason, warning } of [...unreachable(read), ...clashing(read), ...altered(read)]) {
      const fault = new ChartError(warning ?? "INVALID_CHART", `${read.template.fullPath} ${reason}`, {
        path: [...read.chart.place, "files", path],
      });
      if (!warning) throw fault;
      if (!seen.has(fault.message)) warn?.(fault);
      seen.add(fault.message);
    }
  }
}

function* unreachable({ chart, method, argument, paths }: FileRead): Generator<Fault> {
  if (argument !== undefined && namesOneFile(method)) {
    const [path, warning] = [argument.replace(/^\.?\//, ""), "FILE_IGNORED" as const];
    if (chart.files.has(path) && !isAmongFiles(path))
      yield {
        path,
        reason: "reads this file, which Helm keeps out of .Files; give a copy another path",
        warning,
      };
    else if (chart.files.has(path) && path !== argument)
      yield { path, reason: `reads "${argument}", which Helm does not find; write "${path}"`, warning };
  }
  // A pattern may be meant to leave out what is hidden, as long as it still matches something.
  const isCertain = argument !== undefined && paths.every((path) => chart.hidden.has(path));
  for (const [path, line] of chart.hidden) {
    const isRead =
      argument === undefined ? isAmongFiles(path) && !OWN_FILES.includes(path) : paths.includes(path);
    if (!isRead || (path === GITATTRIBUTES && !namesOneFile(method))) continue;
    const reason = `${isCertain ? "reads" : "may read"} this file, but ${hiddenBy(line, "it")}`;
    // With a line of their own, authors may mean the file to read as empty.
    yield { path, reason, warning: isCertain && DEFAULT_IGNORES.includes(line) ? undefined : "FILE_IGNORED" };
  }
}

/** A build makes these, and no computed path is likely to mean them. */
const OWN_FILES = ["README.md", ".helmignore", GITATTRIBUTES];

function* clashing(read: FileRead): Generator<Fault> {
  if (read.method !== "AsConfig" && read.method !== "AsSecrets") return;
  const byKey = new Map<string, [string, Content]>();
  for (const [path, content] of loaded(read)) {
    const [other, known] = byKey.get(baseName(path)) ?? [path, content];
    byKey.set(baseName(path), [other, known]);
    if (other === path || bytesOf(known).join() === bytesOf(content).join()) continue;
    const reason = `gives this file and ${other} the one key "${baseName(path)}", and Helm keeps either at random`;
    yield { path, reason: `${reason}; rename one, or narrow the pattern "${read.argument}"` };
  }
}

/** What Helm's `toYaml`, through which `AsConfig` goes, refuses or changes. */
const LOST_IN_YAML = /[\x7f-\x9f\u2028\u2029\ufffe\uffff]/;

function* altered(read: FileRead): Generator<Fault> {
  const { method, output } = read;
  const instead = "use files.asSecrets() or fn.b64enc(), as in a ConfigMap's binaryData";
  for (const [path, content] of output === "none" ? [] : loaded(read)) {
    const text = textOf(content);
    const warning = (reason: string): Fault => ({ path, reason, warning: "FILE_ALTERED" });
    if (text?.startsWith("\ufeff")) yield warning("reads this file, and Helm drops its byte-order mark");
    if (output !== "text") continue;
    if (text === undefined) {
      const reason = `reads this file as text, and its bytes are not UTF-8; ${instead}`;
      yield method === "AsConfig" ? { path, reason } : warning(reason);
    } else if (text.includes("<no value>")) {
      yield warning(`reads this file, and Helm removes the text <no value> from it; ${instead}`);
    } else if (method !== "Get" && LOST_IN_YAML.test(text)) {
      const code = LOST_IN_YAML.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
      yield warning(
        `reads this file, and Helm cannot write its character U+${code} as YAML; use files.get()`,
      );
    } else if (method === "AsConfig" && /(?:^|\n)\n$/.test(text)) {
      yield warning("reads this file, whose empty last lines Helm drops if it ends the map; use files.get()");
    }
  }
}

/** The files that a read gets. */
export function loaded({ chart, paths }: FileRead): [string, Content][] {
  return paths.filter((path) => !chart.hidden.has(path)).map((path) => [path, chart.files.get(path) ?? ""]);
}
