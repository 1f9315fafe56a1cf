import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

/** A template is not YAML until Helm has rendered it, so it gets only its actions, comments and keys marked. */
const template = StreamLanguage.define<{ inAction: boolean }>({
  startState: () => ({ inAction: false }),
  token(stream, state) {
    if (state.inAction || stream.match("{{", false)) {
      state.inAction = !stream.match(/^.*?\}\}/);
      if (state.inAction) stream.skipToEnd();
      return "meta";
    }
    if (stream.eatSpace() || stream.match("- ")) return null;
    const startsLine = /^[\s-]*$/.test(stream.string.slice(0, stream.pos));
    if (startsLine && stream.match(/^#.*/)) return "comment";
    if (startsLine && stream.match(/^[^\s{]+(?=:(?: |$))/)) return "propertyName";
    stream.next();
    return null;
  },
});

const LANGUAGES: readonly (readonly [path: RegExp, language: Extension])[] = [
  [/(?:^|\/)templates\//, template],
  [/\.ts$/, javascript({ typescript: true })],
  [/\.json$/, json()],
  [/\.ya?ml$/, yaml()],
];

const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "var(--muted)" },
    { tag: tags.keyword, color: "var(--keyword)" },
    { tag: tags.string, color: "var(--string)" },
    { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: "var(--literal)" },
    { tag: tags.propertyName, color: "var(--key)" },
    { tag: [tags.meta, tags.function(tags.variableName)], color: "var(--action)" },
  ]),
);

/** The language of the file at `path`, and its colours. */
export function syntaxOf(path: string): Extension {
  return [LANGUAGES.find(([pattern]) => pattern.test(path))?.[1] ?? [], colours];
}
