import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** One chart of the corpus. */
export interface CorpusChart {
  readonly name: string;
  readonly folder: string;
  /** The paths in it of its own templates. */
  readonly templates: readonly string[];
}

/** The charts in a folder, those with the least template text first. */
export function chartsIn(corpus: string): CorpusChart[] {
  const names = readdirSync(corpus).filter((name) => existsSync(join(corpus, name, "Chart.yaml")));
  const charts = names.sort().map((name) => {
    const folder = join(corpus, name);
    const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) =>
      path.replaceAll("\\", "/"),
    );
    const all = paths
      .filter((path) => /(?:^|\/)templates\/.*\.\w+$/.test(path))
      .filter((path) => statSync(join(folder, path)).isFile())
      .sort();
    const size = all.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
    return { name, folder, templates: all.filter((path) => path.startsWith("templates/")), size };
  });
  return charts.sort((a, b) => a.size - b.size);
}
