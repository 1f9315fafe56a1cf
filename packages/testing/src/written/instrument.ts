import {
  childrenOf,
  isBranch,
  isDefinition,
  isRendered,
  type SourceFile,
  type Sources,
} from "@helmgen/template/internal";
import type { BranchNode, CommandNode, Positioned, SyntaxNode } from "@helmgen/template/syntax";

// Helm itself says which arms it takes, in a copy of the chart that prints the same resources. Each arm notes its number
// in one map, and one more template, which Helm renders last, prints the map. A named template has no way to that map,
// so each gets a twin that takes the map beside its argument. The original stays, for `tpl` and computed names.

/** The template that prints the arms. Its name sorts first, and Helm renders files backwards. */
export const LOG_FILE = "templates/!helmgen-arms.yaml";

const LOG = "$helmgenLog";
const DOT = "$helmgenDot";
const TWIN = "helmgen-twin/";
const NUMBERS = /helmgen-arms\[([\d ]*)\]/;

/** Every chart of a render has the same `.Release`. A file may also be included with another argument. */
const FIND_LOG =
  `{{ ${LOG} := dict }}{{ if kindIs "map" $ }}{{ if kindIs "map" $.Release }}` +
  `{{ ${LOG} = default (dict "" 0) $.Release.helmgenLog }}{{ $_ := set $.Release "helmgenLog" ${LOG} }}{{ end }}{{ end }}`;

/** A render that the author stops prints nothing, so the arms go into the message. */
const LOG_SOURCE = `{{ define "helmgen-arms" }}helmgen-arms[{{ keys . | join " " }}]{{ end }}
{{- define "helmgen-fail" }}{{ fail (print (include "helmgen-arms" (first .)) (last .)) }}{{ end }}
{{- define "helmgen-required" }}{{ $value := last . }}{{ $_ := set (first .) "" (list $value) }}
{{- if or (kindIs "invalid" $value) (and (kindIs "string" $value) (not $value)) }}{{ include "helmgen-fail" (initial .) }}{{ end }}
{{- end }}${FIND_LOG}
arms: {{ include "helmgen-arms" ${LOG} }}
`;

/** The template files of the copy, which keep their lines. */
export function instrumented(sources: Sources): Map<string, string> {
  const files = [...sources.files.values()].map((file): [string, string] => {
    const rewriter = new Rewriter(sources, file);
    const own = isRendered(file.path) ? FIND_LOG + rewriter.text(file.tree, false) : file.text;
    return [file.path, own + rewriter.twins()];
  });
  return new Map([...files, [LOG_FILE, LOG_SOURCE]]);
}

/** The arms that Helm's output or message names, and the text without them. */
export function takenArms(text: string): { arms: number[]; rest: string } {
  const numbers = NUMBERS.exec(text)?.[1]?.match(/\d+/g) ?? [];
  return { arms: numbers.map(Number), rest: text.replace(NUMBERS, "") };
}

class Rewriter {
  readonly #sources: Sources;
  readonly #file: SourceFile;

  constructor(sources: Sources, file: SourceFile) {
    this.#sources = sources;
    this.#file = file;
  }

  twins(): string {
    const twins = this.#file.definitions.map((node) => {
      const start = `{{ define ${JSON.stringify(TWIN + node.name.value)} }}`;
      const variables = `{{ ${LOG} := first . }}{{ ${DOT} := last . }}{{ $ := ${DOT} ${closing(node)}`;
      return `${start}${variables}${this.text(node.list, true)}${this.#source(node.end).replace(/-\}\}$/, "}}")}`;
    });
    return twins.join("");
  }

  /** `isTop` says that the dot is still a twin's argument. */
  text(node: SyntaxNode, isTop: boolean): string {
    if (isDefinition(node)) return this.#source(node);
    if (isBranch(node)) return this.#block(node, isTop);
    if (node.kind === "dot" && isTop) return DOT;
    if (node.kind === "field" && isTop) return DOT + this.#source(node);
    if (node.kind === "command") return this.#command(node, isTop);
    if (node.kind === "template" && this.#hasTwin(node.name)) {
      const argument = node.pipe ? `(${this.text(node.pipe, isTop)})` : "nil";
      return `${opening(node)} template ${twinOf(node.name)} (list ${LOG} ${argument}) ${closing(node)}`;
    }
    return this.#spliced(node, (child) => this.text(child, isTop));
  }

  #block(node: BranchNode, isTop: boolean): string {
    const first = this.#sources.firstArm(node);
    const note = (position: number, before: { trimRight?: boolean }): string =>
      `{{ $helmgen := set ${LOG} "${first + position}" 0 ${closing(before)}`;
    return this.#spliced(node, (child) => {
      if (child === node.list) return note(0, node) + this.text(child, isTop && node.kind === "if");
      if (child === node.end && node.elses.every(({ pipe }) => pipe))
        return `${opening(child)} else }}${note(node.elses.length + 1, {})}${this.#source(child)}`;
      if (child.kind !== "else") return this.text(child, isTop);
      return this.#spliced(child, (part) =>
        part === child.list
          ? note(node.elses.indexOf(child) + 1, child) + this.text(part, isTop && child.keyword !== "with")
          : this.text(part, isTop),
      );
    });
  }

  /** Each form takes a piped argument as well, as that becomes the last item of its list. */
  #command(node: CommandNode, isTop: boolean): string {
    const [head, name] = node.args;
    const listed = (from: number): string =>
      ["list", LOG, ...node.args.slice(from).map((arg) => this.text(arg, isTop))].join(" ");
    const called = head?.kind === "identifier" ? head.name : "";
    if (called === "include" && name?.kind === "string" && this.#hasTwin(name))
      return `${listed(2)} | include ${twinOf(name)}`;
    if (called === "fail") return `${listed(1)} | include "helmgen-fail"`;
    if (called === "required")
      return `${listed(1)} | include "helmgen-required" | default (first (index ${LOG} ""))`;
    return this.#spliced(node, (child) => this.text(child, isTop));
  }

  #hasTwin({ value }: { value: string }): boolean {
    return this.#sources.definitions.has(value);
  }

  /** A node's source, with what `rewrite` gives in place of each child. */
  #spliced(node: SyntaxNode, rewrite: (child: SyntaxNode) => string): string {
    let [result, offset] = ["", node.position?.start];
    for (const child of childrenOf(node)) {
      result += this.#file.text.slice(offset, child.position?.start) + rewrite(child);
      offset = child.position?.end;
    }
    return result + this.#file.text.slice(offset, node.position?.end);
  }

  #source({ position }: Positioned): string {
    return this.#file.text.slice(position?.start, position?.end);
  }
}

const twinOf = ({ value }: { value: string }): string => JSON.stringify(TWIN + value);
const opening = ({ trimLeft }: { trimLeft?: boolean }): string => (trimLeft ? "{{-" : "{{");
const closing = ({ trimRight }: { trimRight?: boolean }): string => (trimRight ? "-}}" : "}}");
