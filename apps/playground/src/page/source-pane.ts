import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { editor, reveal, underline } from "../editor/editor.js";
import type { Place, Problem, Sources } from "../model.js";
import { element, find } from "./dom.js";
import { Tabs } from "./tabs.js";

/** A file with a fault on every line must not flood the page. */
const MOST_LISTED = 100;

/** The user's files in tabs, with their problems underlined and listed below. */
export class SourcePane {
  readonly #root: HTMLElement;
  readonly #tabs: Tabs;
  readonly #onChange: () => void;
  #editors = new Map<string, EditorView>();

  constructor(root: HTMLElement, onChange: () => void) {
    this.#root = root;
    this.#onChange = onChange;
    this.#tabs = new Tabs(find("[role=tablist]", root), (file) => {
      const view = this.#editors.get(file);
      if (view) find(".code", root).replaceChildren(view.dom);
    });
  }

  get sources(): Sources {
    return Object.fromEntries([...this.#editors].map(([file, view]) => [file, view.state.doc.toString()]));
  }

  /** Replaces the files. `extend` adds to the editor of each. */
  open(sources: Sources, extend?: (file: string) => Extension): void {
    for (const view of this.#editors.values()) view.destroy();
    this.#editors = new Map(
      Object.entries(sources).map(([file, text]) => [
        file,
        editor(file, text, this.#onChange, extend?.(file)),
      ]),
    );
    this.#tabs.show(Object.keys(sources));
    this.#onChange();
  }

  report(problems: readonly Problem[]): void {
    for (const [file, view] of this.#editors) underline(view, file, problems);
    const items = problems.slice(0, MOST_LISTED).map((problem) => this.#item(problem));
    if (problems.length > MOST_LISTED)
      items.push(element("li", {}, `and ${problems.length - MOST_LISTED} more`));
    find(".problems", this.#root).replaceChildren(...items);
  }

  #item({ severity, message, place }: Problem): HTMLElement {
    const link = place ? [this.#link(place), " "] : [];
    return element("li", {}, element("b", { class: severity }, severity), " ", ...link, message);
  }

  #link(place: Place): HTMLElement {
    const link = element("button", { type: "button" }, `${place.file}:${place.line}`);
    link.addEventListener("click", () => {
      const view = this.#editors.get(place.file);
      if (!view) return;
      this.#tabs.select(place.file);
      reveal(view, place);
    });
    return link;
  }
}
