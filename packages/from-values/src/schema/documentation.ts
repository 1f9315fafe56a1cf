import { type AnyNode, type Mapping, type Path, walk } from "@helmgen/core";
import { commentBelow } from "../comments.js";
import type { TypeName } from "./json-schema.js";

/** What the comments say of one value. */
export interface Doc {
  readonly description: string;
  /** The types that helm-docs or Bitnami hints name. */
  readonly types: readonly TypeName[];
}

/** `@param image.tag [string] The tag`, or helm-docs' `image.tag -- The tag`. These may stand anywhere in the file. */
const BY_PATH =
  /^[ \t]*(?:@(?:param|extra)[ \t]+(\S+)(?:[ \t]+\[(.*?)\](?!\())?|([\w./"-]+)[ \t]+--(?= ))(.*)$/gm;
/** The line that starts a helm-docs description: `-- (int) The port`, perhaps after the value's path. */
const HELM_DOCS = /^[ \t]*(?:([\w./"-]+)[ \t]+)?--(?:[ \t]+|$)/gm;
/** A block of keywords between two lines of `@schema`. */
export const SCHEMA_BLOCK = /^[ \t]*@schema[ \t]*\n(.*?)^[ \t]*@schema[ \t]*$/gms;
/** An entry that is commented out, which is no description of the key after it. */
const DISABLED = /^(?!refs?:)[a-z][\w./-]*:(?: +\S+)? *$/;

const HINTS: ReadonlyMap<string, TypeName> = new Map(
  Object.entries({
    array: ["array", "list"],
    boolean: ["bool", "boolean"],
    integer: ["int", "integer"],
    null: ["null", "nullable"],
    number: ["float", "number"],
    object: ["dict", "map", "object"],
    string: ["str", "string", "tpl"],
  }).flatMap(([type, names]) => names.map((name) => [name, type as TypeName])),
);

/** The type that a hint names, if it names one. */
export function typeNamed(hint: string): TypeName | undefined {
  return HINTS.get(hint.trim().toLowerCase());
}

/** Reads a tree's comments, and returns a function that gives those of one value. */
export function documentation(tree: Mapping): (node: AnyNode, path: Path) => Doc {
  const byPath = new Map<string, Doc>();
  walk(tree, (node) => {
    const text = `${node.comment}\n${commentBelow(node)}`;
    for (const [, param, hints = "", key = "", rest = ""] of text.matchAll(BY_PATH)) {
      const doc = param ? { description: rest.trim(), types: typesIn(hints) } : helmDocs(rest);
      byPath.set(param ?? key.replaceAll('"', ""), doc);
    }
  });

  return (node, path) => {
    const text = node.comment.replace(SCHEMA_BLOCK, "");
    const name = path.join(".");
    const marked = [...text.matchAll(HELM_DOCS)].findLast(
      ([, key = name]) => key.replaceAll('"', "") === name,
    );
    if (marked) return helmDocs(text.slice(marked.index + marked[0].length));

    const named = byPath.get(name);
    const trailing = node.attributes?.trailing?.replace(/(?:^|#\s*)@schema\b.*/, "") ?? "";
    if (!named && trailing.startsWith("-- ")) return helmDocs(trailing.slice(3));
    const description = named?.description || prose(withoutDisabled(text)) || prose(trailing);
    return { description, types: named?.types ?? [] };
  };
}

function helmDocs(text: string): Doc {
  const [whole = "", hints = ""] = /^\s*\(([^()\n]*)\)/.exec(text) ?? [];
  // `tpl/array` is a list that is run through `tpl`, and not a choice between two types.
  const types = typesIn(hints.replace(/^tpl\//, ""));
  return { description: prose(types.length > 0 ? text.slice(whole.length) : text), types };
}

function typesIn(hints: string): TypeName[] {
  return hints.split(/[,/|]| or /).flatMap((hint) => typeNamed(hint) ?? []);
}

function withoutDisabled(text: string): string {
  const lines = text.split("\n");
  const first = lines.findIndex((line, index) => !(DISABLED.test(line) || (index > 0 && /^[ -]/.test(line))));
  return first < 0 ? "" : lines.slice(first).join("\n");
}

/** Text without the lines that are meant for tools, and without rules such as `-----`. */
function prose(text: string): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  return lines
    .filter((line) => !/^\s*(?:@\w|[-=#*]{3,}$)/.test(line))
    .join("\n")
    .trim();
}
