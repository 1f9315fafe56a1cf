import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { type Remote, wrap } from "comlink";
import type { CompletionEntry } from "typescript";
import type { Sources } from "../model.js";
import { element } from "../page/dom.js";
import type { Cursor, Description, Language } from "./worker.js";

/** Starts the TypeScript compiler in a worker. */
export function startLanguage(): Remote<Language> {
  return wrap(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
}

/** Completion and descriptions on hover, for the editor of `file`. */
export function assist(language: Remote<Language>, file: string, sources: () => Sources): Extension {
  const cursorAt = (offset: number): Cursor => ({ sources: sources(), file, offset });

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/[\w$.]/)) return null;
    const cursor = cursorAt(context.pos);
    const options = (await language.complete(cursor)).map((entry) => ({
      ...toCompletion(entry),
      info: async () => render(await language.describeCompletion(cursor, entry.name)),
    }));
    return { from: context.matchBefore(/[\w$]+/)?.from ?? context.pos, options, validFor: /^[\w$]*$/ };
  }

  return [
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(async (_, pos) => {
      const dom = render(await language.describe(cursorAt(pos)));
      return dom && { pos, create: () => ({ dom }) };
    }),
  ];
}

function toCompletion({ name, sortText, insertText = name, replacementSpan }: CompletionEntry): Completion {
  if (!replacementSpan) return { label: name, sortText: sortText + name, apply: insertText };
  // The entry replaces more than the word: the dot before `["my-key"]`, or all of a string.
  const from = replacementSpan.start;
  return {
    label: name,
    sortText: sortText + name,
    apply: (view, _completion, _from, to) =>
      view.dispatch({
        changes: { from, to, insert: insertText },
        selection: { anchor: from + insertText.length },
      }),
  };
}

function render(description: Description | undefined): HTMLElement | null {
  if (!description) return null;
  const { signature, documentation } = description;
  return element(
    "div",
    { class: "description" },
    element("p", {}, documentation),
    element("pre", {}, signature),
  );
}
