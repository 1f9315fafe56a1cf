import type { Remote } from "comlink";
import type { Files, Outcome, Sources } from "../model.js";
import { find } from "../page/dom.js";
import { latest } from "../page/latest.js";
import { OutputPane } from "../page/output-pane.js";
import { save } from "../page/save.js";
import { SourcePane } from "../page/source-pane.js";
import type { Runner } from "../run/runner.js";
import type { Jobs } from "../run/worker.js";

/** Shows the files that `job` makes of the sources in `root`, each of which can be downloaded. */
export function conversion(
  root: HTMLElement,
  runner: Runner,
  job: (jobs: Remote<Jobs>, sources: Sources) => Promise<Outcome<Files>>,
): SourcePane {
  const update = latest(async (signal) => {
    const { sources } = input;
    const { output: files, problems } = await runner.run((jobs) => job(jobs, sources), signal);
    if (signal.aborted) return;
    output.show(files);
    input.report(problems);
  });
  const input: SourcePane = new SourcePane(find(".source", root), update);
  const output = new OutputPane(find(".output", root));

  find("footer button", root).addEventListener("click", () => {
    const { path, text } = output.selected;
    if (path) save(path.replace(/.*\//, ""), new Blob([text]));
  });
  return input;
}
