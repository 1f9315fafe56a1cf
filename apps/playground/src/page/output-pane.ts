import { EditorView } from "@codemirror/view";
import { readOnly, setText } from "../editor/editor.js";
import type { Files } from "../model.js";
import { find } from "./dom.js";
import { Tabs } from "./tabs.js";

/** Generated files in tabs. */
export class OutputPane {
  readonly #tabs: Tabs;
  readonly #notice: HTMLElement;
  readonly #view: EditorView;
  #files: Files = new Map();
  #shown: string | undefined;

  constructor(root: HTMLElement, onSelect?: (path: string) => void) {
    this.#notice = find(".notice", root);
    this.#view = new EditorView({ parent: find(".code", root), state: readOnly("Output", "") });
    this.#tabs = new Tabs(find("[role=tablist]", root), (path) => {
      this.#display();
      onSelect?.(path);
    });
  }

  /** The selected file's path and text. */
  get selected(): { path: string; text: string } {
    const path = this.#tabs.selected;
    const content = this.#files.get(path) ?? "";
    return { path, text: typeof content === "string" ? content : `${content.length} bytes of binary data` };
  }

  /** Shows `files`. Without them the last ones stay, marked as out of date. */
  show(files: Files | undefined): void {
    this.#notice.hidden = files !== undefined || this.#files.size === 0;
    if (!files) return;
    this.#files = files;
    this.#tabs.show([...files.keys()]);
  }

  #display(): void {
    const { path, text } = this.selected;
    if (path === this.#shown) setText(this.#view, text);
    else this.#view.setState(readOnly(path, text));
    this.#shown = path;
  }
}
