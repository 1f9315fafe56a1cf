import { EXAMPLES } from "../examples.js";
import { assist, startLanguage } from "../language/assist.js";
import { element, find } from "../page/dom.js";
import { latest } from "../page/latest.js";
import { SourcePane } from "../page/source-pane.js";
import type { Runner } from "../run/runner.js";
import { ChartOutput } from "./chart-output.js";
import { controls } from "./controls.js";

/** "Write a chart": TypeScript on one side, and the files that it makes on the other. */
export function writeView(root: HTMLElement, runner: Runner): void {
  const language = startLanguage();
  const update = latest(async (signal) => {
    const { sources } = input;
    const { output: build, problems } = await runner.run((jobs) => jobs.build(sources, settings()), signal);
    if (signal.aborted) return;
    output.show(build);
    // The compiler takes longer than the build, above all while it loads.
    input.report(problems);
    const all = await Promise.all([language.check(sources), language.place(sources, problems)]);
    if (!signal.aborted) input.report(all.flat());
  });
  const input = new SourcePane(find(".source", root), update);
  const output = new ChartOutput(find(".output", root));
  const settings = controls(find("form", root), update);

  const menu = find<HTMLSelectElement>("#example", root);
  menu.append(...[...EXAMPLES.keys()].map((title) => element("option", {}, title)));
  const drafts = new Map(EXAMPLES);
  let title = menu.value;
  const openExample = (): void => {
    output.show({ charts: [], printed: "" });
    input.open(drafts.get(title) ?? {}, (file) => assist(language, file, () => input.sources));
  };
  menu.addEventListener("change", () => {
    drafts.set(title, input.sources);
    title = menu.value;
    openExample();
  });
  openExample();
}
