import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { HelmgenError } from "@helmgen/core";
import { fromChart, type ImportReport } from "@helmgen/from-chart";
import { readChartSource } from "@helmgen/testing/internal";
import type { CorpusChart } from "../charts.js";
import { TEMPLATE_RUNS, timeTemplate } from "../run.js";

const { resolve } = createRequire(import.meta.url);
const CLI = dirname(resolve("@helmgen/cli/package.json"));

/** In their order. `convert` alone needs no Helm. */
export const STEPS = ["convert", "build", "tsc", "diff"] as const;
export type Step = (typeof STEPS)[number];

/** The same measure of the original and of the import. */
export type Pair = readonly [before: number, after: number];

/** What was measured of one chart. */
export interface Result {
  readonly name: string;
  /** For each step that ran, what went wrong, or `""`. */
  readonly steps: Partial<Record<Step, string>>;
  templates?: ImportReport["templates"];
  lines?: Pair;
  characters?: Pair;
  /** One render of the original, and the whole import, if that compared nothing. */
  importing?: Pair;
  /** For each Helm that renders the original. */
  milliseconds?: Pair[];
}

/** Imports a chart into a folder of `work`, and takes the steps up to `last`. */
export async function measure(
  chart: CorpusChart,
  last: Step,
  work: string,
  helms: readonly string[],
): Promise<Result> {
  const result: Result = { name: chart.name, steps: {} };
  const take = async (step: Step, act: () => unknown): Promise<void> => {
    if (STEPS.indexOf(step) > STEPS.indexOf(last)) return;
    try {
      await act();
      result.steps[step] = "";
    } catch (error) {
      result.steps[step] = error instanceof HelmgenError ? `[${error.code}] ${error.message}` : String(error);
    }
  };
  const original = chart.templates.map((path) => readFileSync(join(chart.folder, path), "utf8"));
  const project = join(work, chart.name);
  const built = join(project, "dist", "chart");
  const renders = (helm: string): boolean =>
    spawnSync(helm, ["template", chart.folder], { stdio: "ignore" }).status === 0;
  const judges = last === "diff" ? helms.filter(renders) : [];
  const helmgen = (helm = "", ...args: string[]): string => node([join(CLI, "bin.js"), ...args], helm);

  await take("convert", async () => {
    if (last === "convert") {
      const { files, report } = await fromChart(readChartSource(chart.folder).files);
      const modules = [...files].flatMap(([path, text]) =>
        path.startsWith("templates/") ? String(text) : [],
      );
      Object.assign(result, { templates: report.templates, lines: pair(original, modules, lines) });
      return;
    }
    if (!existsSync(join(work, "node_modules")))
      symlinkSync(join(CLI, "node_modules"), join(work, "node_modules"));
    rmSync(project, { recursive: true, force: true });
    const flags = judges.length > 0 ? [] : ["--no-verify"];
    const [report, elapsed] = clocked(() =>
      helmgen(judges[0], "import", chart.folder, "--out", project, "--json", ...flags),
    );
    const timer = judges.length === 0 && helms.find(renders);
    if (timer) result.importing = [clocked(() => time(chart.folder, timer))[1] / TEMPLATE_RUNS, elapsed];
    result.templates = JSON.parse(report).templates;
    result.lines = pair(original, textsIn(join(project, "templates")), lines);
  });
  if (result.steps.convert) return result;

  await take("build", () => {
    helmgen("", "build", join(project, "chart.ts"), "--out", built);
    result.characters = pair(original, textsIn(join(built, "templates")), characters);
  });
  await take("tsc", () => node([resolve("typescript/lib/tsc.js"), "--project", project]));
  if (result.steps.build || judges.length === 0) return result;

  await take("diff", () => {
    result.milliseconds = judges.map((helm) => [time(chart.folder, helm), time(built, helm)]);
    // The import has compared the two on the first.
    for (const helm of judges.slice(1)) helmgen(helm, "diff", chart.folder, built);
  });
  return result;
}

/** A result, and the milliseconds that it took by the clock. */
function clocked<T>(work: () => T): [T, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function time(folder: string, helm: string): number {
  return timeTemplate(folder, { helm, timeout: Infinity });
}

function node(args: readonly string[], helm = ""): string {
  const env = { ...process.env, HELM_BIN: helm };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${stderr}${stdout}`.slice(0, 20_000));
  return stdout;
}

function textsIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8"));
}

function pair(before: readonly string[], after: readonly string[], size: (text: string) => number): Pair {
  const sum = (texts: readonly string[]): number => texts.reduce((all, text) => all + size(text), 0);
  return [sum(before), sum(after)];
}

function lines(text: string): number {
  return text.trimEnd().split("\n").length;
}

/** Without template comments, and with each run of white space as one. */
function characters(text: string): number {
  return text.replace(/\{\{-?\s*\/\*.*?\*\/\s*-?\}\}/gs, "").replace(/\s+/g, " ").length;
}
