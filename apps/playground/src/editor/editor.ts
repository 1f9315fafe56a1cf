import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { basicSetup, minimalSetup } from "codemirror";
import type { Place, Problem } from "../model.js";
import { syntaxOf } from "./syntax.js";

/** Tab is not bound in either kind of editor, so it always moves on to the next control. */
function stateOf(file: string, doc: string, ...more: Extension[]): EditorState {
  const attributes = EditorView.contentAttributes.of({ "aria-label": file });
  return EditorState.create({ doc, extensions: [attributes, syntaxOf(file), more] });
}

/** A file that the user can change. */
export function editor(file: string, text: string, onChange: () => void, more: Extension = []): EditorView {
  const listener = EditorView.updateListener.of(({ docChanged }) => docChanged && onChange());
  return new EditorView({
    state: stateOf(file, text, listener, more, lintGutter(), EditorView.lineWrapping, basicSetup),
  });
}

/** A file that the user can read and select. */
export function readOnly(file: string, text: string): EditorState {
  return stateOf(file, text, EditorState.readOnly.of(true), lineNumbers(), minimalSetup);
}

/** Replaces a view's text, and keeps its scroll position. */
export function setText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

/** Underlines those of `problems` that are in `file`. */
export function underline(view: EditorView, file: string, problems: readonly Problem[]): void {
  const diagnostics = problems.flatMap(({ severity, message, place }) =>
    place?.file === file ? { severity, message, ...rangeOf(view.state.doc, place) } : [],
  );
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

/** Moves the cursor to `place`. */
export function reveal(view: EditorView, place: Place): void {
  view.dispatch({ selection: { anchor: rangeOf(view.state.doc, place).from }, scrollIntoView: true });
  view.focus();
}

function rangeOf(doc: Text, { line, column, length }: Place): { from: number; to: number } {
  const { from: start, to: end, text } = doc.line(Math.min(line, doc.lines));
  const from = Math.min(end, start + (column ? column - 1 : text.length - text.trimStart().length));
  return { from, to: length === undefined ? end : Math.min(doc.length, from + length) };
}
