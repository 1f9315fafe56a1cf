import { element } from "./dom.js";

/** A row of tabs that is one stop for the Tab key. The arrow keys, Home and End move within it. */
export class Tabs {
  readonly #list: HTMLElement;
  readonly #onSelect: (name: string) => void;
  #buttons = new Map<string, HTMLElement>();
  #selected = "";

  constructor(list: HTMLElement, onSelect: (name: string) => void) {
    this.#list = list;
    this.#onSelect = onSelect;
    list.addEventListener("keydown", (event) => this.#move(event));
  }

  get selected(): string {
    return this.#selected;
  }

  /** Shows a tab for each name. The selected one stays so if it is among them. */
  show(names: readonly string[]): void {
    const hadFocus = this.#list.contains(document.activeElement);
    this.#buttons = new Map(names.map((name) => [name, this.#buttons.get(name) ?? this.#button(name)]));
    this.#list.replaceChildren(...this.#buttons.values());
    this.select(this.#buttons.has(this.#selected) ? this.#selected : (names[0] ?? ""));
    if (hadFocus) this.#buttons.get(this.#selected)?.focus();
  }

  select(name: string): void {
    this.#selected = name;
    for (const [other, button] of this.#buttons) {
      button.ariaSelected = String(other === name);
      button.tabIndex = other === name ? 0 : -1;
    }
    this.#onSelect(name);
  }

  #button(name: string): HTMLElement {
    const button = element("button", { type: "button", role: "tab" }, name);
    button.addEventListener("click", () => this.select(name));
    return button;
  }

  #move(event: KeyboardEvent): void {
    const names = [...this.#buttons.keys()];
    const index = names.indexOf(this.#selected);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % names.length, Home: 0, End: -1 }[
      event.key
    ];
    const name = target === undefined ? undefined : names.at(target);
    if (name === undefined) return;
    event.preventDefault();
    this.select(name);
    this.#buttons.get(name)?.focus();
  }
}
