import { goString } from "./code.js";

/** Part of a text template: literal text, hand-written source, a pipeline to print, a silent action, or a block. */
export type Piece =
  | { readonly text: string }
  | { readonly source: string }
  | { readonly output: string }
  | { readonly statement: string }
  | Block;

interface Block {
  readonly arms: readonly { readonly action: string; readonly pieces: readonly Piece[] }[];
}

/** One action a line, each trimming the newline before it. For text that has no lines of its own. */
export function printCompactly(pieces: readonly Piece[]): string {
  const lines = pieces.flatMap((piece): string[] => {
    if ("text" in piece) return piece.text ? [`{{- ${goString(piece.text)} }}`] : [];
    if ("source" in piece) return [`{{- "" }}${piece.source}{{ "" }}`];
    if (!("arms" in piece)) return [`{{- ${"output" in piece ? piece.output : piece.statement} }}`];
    const arms = piece.arms.flatMap((arm) => [`{{- ${arm.action} }}`, printCompactly(arm.pieces)]);
    return [...arms.filter(Boolean), "{{- end }}"];
  });
  return lines.join("\n");
}

/** The text as it is, with actions in it. `before` is the source that comes before it. */
export function printProse(pieces: readonly Piece[], before = ""): string {
  let source = "";
  let text = "";
  const flush = (): void => {
    source += escapeText(text);
    text = "";
  };

  for (const piece of pieces) {
    if ("text" in piece) {
      text += piece.text;
      continue;
    }
    flush();
    if ("source" in piece) source += piece.source;
    else if ("output" in piece) source += `{{ ${piece.output} }}`;
    else if ("arms" in piece) source += printBlock(piece, before + source);
    else source += endsLine(before + source) ? `{{- ${piece.statement} }}\n` : `{{ ${piece.statement} }}`;
  }
  flush();
  return source;
}

/**
 * A block of whole lines gets its actions on lines of their own: each trims the newline before it, and the one after
 * it takes its place. That is exact only where nothing but that newline would be trimmed.
 */
function printBlock({ arms }: Block, before: string): string {
  const bodies = endsLine(before) ? arms.map((arm) => printProse(arm.pieces, "}}\n")) : [];
  if (bodies.length > 0 && bodies.every((body) => endsLine(`}}\n${body}`))) {
    return `${arms.map(({ action }, index) => `{{- ${action} }}\n${bodies[index]}`).join("")}{{- end }}\n`;
  }
  return `${arms.map((arm) => `{{ ${arm.action} }}${printProse(arm.pieces)}`).join("")}{{ end }}`;
}

function endsLine(source: string): boolean {
  return /^\S\n$/.test(source.slice(-2));
}

/** What Go would read as an action, alone or with the action that follows, and what editors would not keep. */
const SPECIAL = /\{*[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff]+|\{\{+|\{$/g;

function escapeText(text: string): string {
  return text.replace(SPECIAL, (special) => `{{ ${goString(special)} }}`);
}

/** Puts into actions the space at both ends, which `define` trims, and a first character that YAML would act on. */
export function protectEnds(source: string): string {
  const protect = (text: string): string => (text ? `{{ ${goString(text)} }}` : "");
  const head = /^[\s|>]*/.exec(source)?.[0] ?? "";
  const rest = source.slice(head.length);
  const body = rest.trimEnd();
  const open = body.endsWith("{") ? 1 : 0;
  return protect(head) + body.slice(0, body.length - open) + protect(rest.slice(body.length - open));
}
