import type { CommentLine } from "@helmgen/core";
import { looksLikeYaml } from "./yaml.js";

/** A line that another tool reads, as it must be written. */
export type Annotation = Exclude<CommentLine, string>;

/** Lines that stay as they are, up to and including the one that closes them. */
interface Block {
  readonly closes: RegExp;
  readonly marker: Annotation["marker"];
}

/** `@section -- Name` is helm-docs' tag, which it reads only after a single `#`. */
const BITNAMI = /^\s*@(?:param|extra|skip|section(?!\s+--\s))\b/;
const DIRECTIVE = /^\s*(?:@\w|(?:renovate|yaml-language-server):)/;
/** It reads as YAML, but what follows it is prose more often than not. */
const REFERENCE = /^ref: https?:\S+$/i;
const DESCRIPTION = /^--(?:\s|$)/;

/** For each line of a comment, the annotation that it is, or `undefined` if it is prose. */
export function readAnnotations(lines: readonly string[]): (Annotation | undefined)[] {
  let block: Block | undefined;
  let inYaml = false;
  let inRaw = false;
  return lines.map((text) => {
    if (block) {
      const { closes, marker } = block;
      if (closes.test(text)) block = undefined;
      return { text, marker };
    }
    block = blockOpenedBy(text.trim());
    if (block) return { text, marker: block.marker };
    if (BITNAMI.test(text)) return { text, marker: "##" };

    // helm-docs keeps the line breaks of a description from `@raw` on.
    inRaw = !DESCRIPTION.test(text) && (inRaw || /^\s*@raw\b/.test(text));
    if (inRaw || DIRECTIVE.test(text) || REFERENCE.test(text)) return { text, marker: "#" };
    inYaml = looksLikeYaml(text, inYaml);
    return inYaml ? { text, marker: "#" } : undefined;
  });
}

function blockOpenedBy(line: string): Block | undefined {
  if (/^@schema(?:\.root)?$/.test(line)) return { closes: /^\s*@schema(?:\.root)?\s*$/, marker: "#" };
  if (line.startsWith("@descriptionStart")) return { closes: /^\s*@descriptionEnd/, marker: "##" };
  const fence = /^(?:`{3,}(?!.*`)|~{3,})/.exec(line)?.[0];
  return fence ? { closes: new RegExp(`^\\s*${fence[0]}{${fence.length},}\\s*$`), marker: "#" } : undefined;
}
