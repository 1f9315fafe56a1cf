import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parse, parseDocument } from "yaml";
import { type Binary, CURRENT, findBinaries, OLDEST } from "./binaries.js";
import { type Files, withFolder, writeFiles } from "./folder.js";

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
const READER = `{{- range $path, $_ := .Files.Glob "texts/*" }}
{{ base $path | quote }}: {{ $.Files.Get $path | fromYaml | toJson | b64enc | quote }}
{{- end }}
`;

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
    const output = this.template({ ...files, "templates/read.yaml": READER });
    const data: unknown[] = [];
    for (const [, index, encoded = ""] of output.matchAll(/^"(\d+)": "(.*)"$/gm)) {
      // Node 24's JSON.parse can read a key that has an escape as "\\", once it has seen that key in the same place.
      data[Number(index)] = parse(Buffer.from(encoded, "base64").toString(), { schema: "json" });
    }
    return data;
  }

  /**
   * Renders a chart, and returns each template's documents as Helm reads them, keyed by the path below the chart:
   * `templates/a.yaml`. Documents that hold no data are left out, and a repeated key is an error.
   */
  render(files: Files, options?: RenderOptions): Record<string, unknown[]> {
    const documents = splitOutput(this.template(files, options));
    const data = this.read(documents.map(({ text }) => text));
    const bySource: Record<string, unknown[]> = {};
    for (const [index, { source }] of documents.entries()) {
      bySource[source] ??= [];
      bySource[source].push(data[index]);
    }
    return bySource;
  }
}

function splitOutput(output: string): { source: string; text: string }[] {
  const [, ...parts] = output.split(/(?<=^|\n)---\n# Source: [^/]+\//);
  return parts.flatMap((part) => {
    const source = part.slice(0, part.indexOf("\n"));
    const text = part.slice(source.length + 1);
    if (!/^\s*[^\s#]/m.test(text)) return [];
    const repeated = parseDocument(text, { schema: "failsafe" }).errors.find(
      (e) => e.code === "DUPLICATE_KEY",
    );
    if (repeated) throw new Error(`${source}: ${repeated.message}\n${text}`);
    return [{ source, text }];
  });
}

/** Every Helm that the tests must pass on. Use it as `describe.each(helms())("Helm $version", …)`. */
export function helms(): Helm[] {
  return findBinaries(CURRENT).map((binary) => new Helm(binary));
}

/** The oldest Helm that generated charts work on, for a few tests. Off Linux x64 it is the one installed Helm. */
export function oldestHelm(): Helm {
  return new Helm(findBinaries(OLDEST)[0] as Binary);
}
