import { element, find } from "../page/dom.js";
import type { Settings, Strategy } from "../run/settings.js";

const STRATEGIES: readonly Strategy[] = ["balanced", "markdown", "sentences", "preserve", "annotations"];

/** Calls `onChange` when one of the controls changes, and returns a function that reads them. */
export function controls(form: HTMLFormElement, onChange: () => void): () => Settings {
  find("[name=strategy]", form).append(...STRATEGIES.map((name) => element("option", {}, name)));
  form.addEventListener("input", onChange);
  form.addEventListener("submit", (event) => event.preventDefault());

  return () => {
    const { indent, wrap, emptyLines, strategy } = Object.fromEntries(new FormData(form));
    return {
      encoder: {
        ...(indent && { indent: Number(indent) }),
        ...(wrap && { wrap: Number(wrap) }),
        ...(emptyLines && { emptyLines: emptyLines === "on" }),
      },
      strategy: STRATEGIES.find((name) => name === strategy),
    };
  };
}
