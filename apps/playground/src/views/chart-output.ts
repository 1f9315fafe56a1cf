import type { Files } from "../model.js";
import { archive, archiveName, renderCommand } from "../page/archive.js";
import { find } from "../page/dom.js";
import { OutputPane } from "../page/output-pane.js";
import { save } from "../page/save.js";
import type { Build, BuiltChart } from "../run/build.js";

/** What people come to see is first: templates, then named templates, values and the rest. */
const ORDER = [/^templates\/(?!_|NOTES)/, /^templates\//, /^values\.yaml$/, /^values\./, /^(?!\.)/, /^/];

/** The files of a build, with the download and the Helm command for the chart whose file is selected. */
export class ChartOutput {
  readonly #pane: OutputPane;
  #charts: readonly BuiltChart[] = [];
  #selected: BuiltChart | undefined;

  constructor(root: HTMLElement) {
    const footer = find("footer", root);
    this.#pane = new OutputPane(root, (path) => {
      this.#selected = this.#charts.find(({ name }) => path.startsWith(`${name}/`)) ?? this.#charts[0];
      footer.hidden = !this.#selected;
      if (this.#selected) find("code", footer).textContent = renderCommand(this.#selected);
    });
    find("button", footer).addEventListener("click", async () => {
      const chart = this.#selected;
      if (chart) save(archiveName(chart), await archive(chart));
    });
  }

  /** Shows `build`. Without one the last stays, marked as out of date. */
  show(build: Build | undefined): void {
    this.#charts = build?.charts ?? this.#charts;
    this.#pane.show(build && filesOf(build));
  }
}

function filesOf({ charts, printed }: Build): Files {
  const rank = (path: string): number => ORDER.findIndex((pattern) => pattern.test(path));
  const files = new Map<string, string | Uint8Array>(printed ? [["console", printed]] : []);
  for (const chart of charts) {
    const folder = charts.length > 1 ? `${chart.name}/` : "";
    for (const [path, content] of [...chart.files].sort(([a], [b]) => rank(a) - rank(b))) {
      files.set(folder + path, content);
    }
  }
  return files;
}
