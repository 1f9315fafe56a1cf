import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseDocument } from "yaml";
import { type Binary, CURRENT, chosenBinaries, findBinaries, OLDEST } from "./binaries.js";
import { type Files, withFolder, writeFiles } from "./folder.js";
import { FILE_READER, keyOf, OUTPUT_READER, outputReader, readingsIn } from "./readers.js";

/** How a chart is rendered. */
export interface RenderOptions {
  /** A values file: its text, or data that is written as JSON. */
  readonly values?: unknown;
  /** Defaults to `release`. */
  readonly release?: string;
  /** More arguments for `helm template`, such as `--set`. */
  readonly args?: readonly string[];
}

const CHART_YAML = "apiVersion: v2\nname: chart\nversion: 1.0.0\n";

/** One real Helm. Every method throws Helm's own message when Helm fails. */
export class Helm implements Binary {
  readonly version: string;
  readonly path: string;

  constructor({ version, path }: Binary) {
    this.version = version;
    this.path = path;
  }

  /** Runs Helm and returns its standard output. */
  run(args: readonly string[], cwd?: string): string {
    const result = spawnSync(this.path, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 29 });
    if (result.status !== 0) throw new Error(result.error?.message ?? result.stderr + result.stdout);
    return result.stdout;
  }

  /** The output of `helm template` for a chart's files. Chart.yaml may be left out. */
  template(files: Files, { values = {}, release = "release", args = [] }: RenderOptions = {}): string {
    const overrides = typeof values === "string" ? values : JSON.stringify(values);
    return withFolder({ "chart/Chart.yaml": CHART_YAML, "overrides.yaml": overrides }, (folder) => {
      writeFiles(join(folder, "chart"), files);
      return this.run(["template", release, "./chart", "-f", "overrides.yaml", ...args], folder);
    });
  }

  /** Helm's own reading of YAML mappings, all in one run. Text that it rejects gives `{ Error: message }`. */
  read(texts: readonly (string | Uint8Array)[]): unknown[] {
    if (texts.length === 0) return [];
    const files = Object.fromEntries(texts.map((text, index) => [`texts/${index}`, text]));
    const readings = readingsIn(this.template({ ...files, "templates/read.yaml": FILE_READER }));
    return texts.map((_, index) => readings.get(`${index}`)?.());
  }

  /**
   * Renders a chart, and returns each template's documents as Helm reads them, keyed by the path below the chart:
   * `templates/a.yaml`. Documents that hold no data are left out, and a repeated key is an error.
   */
  render(files: Files, options?: RenderOptions): Record<string, unknown[]> {
    const all = splitOutput(this.#templateWithReader(files, options));
    const documents = all.filter(({ source }) => source !== OUTPUT_READER);
    // A reading counts only for the very text that Helm printed. Any other, such as a subchart's, takes a second run.
    const readings = readingsIn(all.find(({ source }) => source === OUTPUT_READER)?.text ?? "");
    const unread = documents.map(({ text }) => text).filter((text) => !readings.has(keyOf(text)));
    const later = this.read(unread);
    const bySource: Record<string, unknown[]> = {};
    for (const { source, text } of documents) {
      const reading = readings.get(keyOf(text));
      bySource[source] ??= [];
      bySource[source].push(reading ? reading() : later.shift());
    }
    return bySource;
  }

  /** Starting Helm costs more than rendering twice, so the same run also reads the documents. */
  #templateWithReader(files: Files, options?: RenderOptions): string {
    const entries = files instanceof Map ? [...files] : Object.entries(files);
    const paths = entries
      .map(([path]) => path)
      .filter((path) => /^templates\/(?:.*\/)?[^_./][^/]*\.ya?ml$/.test(path));
    try {
      return this.template(new Map([...entries, [OUTPUT_READER, outputReader(paths)]]), options);
    } catch (error) {
      if (!String(error).includes(OUTPUT_READER)) throw error;
      return this.template(files, options);
    }
  }
}

function splitOutput(output: string): { source: string; text: string }[] {
  const [, ...parts] = output.split(/(?<=^|\n)---\n# Source: [^/]+\//);
  return parts.flatMap((part) => {
    const source = part.slice(0, part.indexOf("\n"));
    const text = part.slice(source.length + 1);
    if (!/^\s*[^\s#]/m.test(text)) return [];
    if (source === OUTPUT_READER) return [{ source, text }];
    const repeated = parseDocument(text, { schema: "failsafe" }).errors.find(
      (e) => e.code === "DUPLICATE_KEY",
    );
    if (repeated) throw new Error(`${source}: ${repeated.message}\n${text}`);
    return [{ source, text }];
  });
}

/** Asking a Helm for its version costs as much as a render. */
let binaries: Binary[] | undefined;

/** Every Helm that the tests must pass on. Use it as `describe.each(helms())("Helm $version", …)`. */
export function helms(): Helm[] {
  binaries ??= chosenBinaries() ?? findBinaries(CURRENT);
  return binaries.map((binary) => new Helm(binary));
}

/** The oldest Helm that generated charts work on, for a few tests. Off Linux x64 it is the one installed Helm. */
export function oldestHelm(): Helm {
  return new Helm(findBinaries(OLDEST)[0] as Binary);
}
