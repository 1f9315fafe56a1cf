import { type Pair, type Result, STEPS } from "./measure.js";

/** One line on a chart. */
export function describeResult(result: Result): string {
  const failures = STEPS.flatMap((step) =>
    result.steps[step] ? `${step} FAILED ${result.steps[step].split("\n")[0]}` : [],
  );
  const shares = (["manifest", "named"] as const).map((kind) =>
    converted([result], kind).toReversed().join(" of "),
  );
  const [render, whole] = result.importing ?? [];
  const speed = render && whole ? [`imported in ${Math.round(whole / render)} times one helm template`] : [];
  return `${result.name}: ${[`${shares[0]} manifests, ${shares[1]} named`, ...speed, ...failures].join("; ")}`;
}

/** Prints the figures of a corpus of `total` charts, and says whether they meet their targets. */
export function printFigures(results: readonly Result[], total: number): boolean {
  let isMet = results.length === total;
  const print = (label: string, text: string, meets: boolean): void => {
    console.log(`${label.padEnd(26)}${text}${meets ? "" : ": MISSED"}`);
    isMet &&= meets;
  };
  console.log();
  print("charts", `${results.length} of ${total}`, isMet);
  for (const step of STEPS) {
    const run = results.filter(({ steps }) => steps[step] !== undefined);
    const failed = run.filter(({ steps }) => steps[step]).map(({ name }) => name);
    const text = [`${run.length - failed.length} of ${run.length} pass`, ...failed].join(" ");
    print(step, run.length > 0 ? text : "not run", failed.length === 0);
  }
  for (const [kind, target] of [
    ["manifest", 90],
    ["named", 85],
  ] as const) {
    const [all, done] = converted(results, kind);
    const share = Math.floor((1000 * done) / all) / 10;
    print(
      `${kind} templates`,
      `${done} of ${all} with no Go code, ${share}% (at least ${target}%)`,
      share >= target,
    );
  }
  const ratios: [string, Pair[], number][] = [
    ["characters of templates", results.flatMap(({ characters }) => (characters ? [characters] : [])), 1.25],
    ["time of helm template", results.flatMap(({ milliseconds = [] }) => milliseconds), 1.3],
    ["lines of TypeScript", results.flatMap(({ lines }) => (lines ? [lines] : [])), 1.2],
  ];
  for (const [label, pairs, target] of ratios) {
    const sum = (side: 0 | 1): number => pairs.reduce((all, pair) => all + pair[side], 0);
    const each = pairs.flatMap(([before, after]) => (before > 0 ? after / before : [])).sort((a, b) => a - b);
    const text = `${(sum(1) / sum(0)).toFixed(2)} times the originals', median ${each[each.length >> 1]?.toFixed(2)} (at most ${target})`;
    print(label, pairs.length > 0 ? text : "not run", sum(1) <= target * sum(0));
  }
  return isMet;
}

/** How many templates of a kind there are, and how many of them have no Go code left. */
function converted(results: readonly Result[], kind: "manifest" | "named"): Pair {
  const all = results.flatMap(({ templates = [] }) => templates).filter((template) => template.kind === kind);
  return [all.length, all.filter(({ state }) => state === "converted").length];
}
