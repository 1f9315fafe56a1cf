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
      .sort()
      .map((path) => ({ path, stats: statSync(join(folder, path)) }))
      .filter(({ stats }) => stats.isFile());
    const templates = all.map(({ path }) => path).filter((path) => path.startsWith("templates/"));
    return { name, folder, templates, size: all.reduce((sum, { stats }) => sum + stats.size, 0) };
  });
  return charts.sort((a, b) => a.size - b.size);
}
