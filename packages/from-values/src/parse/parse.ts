import { Composer, type Document, isScalar, type ParsedNode, type YAMLError } from "yaml";
import { MAX_REPAIRS } from "../limits.js";
import { breakAtSeparators, indentContinuation } from "./dialect.js";
import type { Source } from "./source.js";
import { syntaxError } from "./syntax-error.js";
import { tokenize } from "./tokenize.js";

/** A file whose syntax is sound. Its scalars are all still strings. */
export interface Parsed {
  readonly source: Source;
  /** What the one document that holds data holds. */
  readonly root: ParsedNode | undefined;
  /** Where each comment starts, in order. */
  readonly comments: readonly number[];
}

const OPTIONS = {
  schema: "failsafe",
  resolveKnownTags: false,
  keepSourceTokens: true,
  strict: false,
  uniqueKeys: false,
} as const;

export function parse(original: Source): Parsed {
  let source = breakAtSeparators(original);
  for (let repairs = 0; ; repairs++) {
    const { tokens, comments, cutShort } = tokenize(source);
    const repaired = cutShort && repairs < MAX_REPAIRS && indentContinuation(source, ...cutShort);
    if (repaired) {
      source = repaired;
      continue;
    }
    const documents = [...new Composer(OPTIONS).compose(tokens, true, source.text.length)];
    const fault = documents.flatMap(({ errors }) => errors).find((error) => !isFineInHelm(source, error));
    if (fault) throw syntaxError(source, fault);
    return { source, comments, root: onlyRoot(source, documents) };
  }
}

/** Helm knows the escape `\'`, and needs no space between a bracket or comma and a comment. */
function isFineInHelm({ text }: Source, { code, pos, message }: YAMLError): boolean {
  if (code === "MISSING_CHAR") return message.startsWith("Comments must be separated");
  return code === "BAD_DQ_ESCAPE" && text.startsWith("\\'", pos[0]);
}

function onlyRoot(source: Source, documents: readonly Document.Parsed[]): ParsedNode | undefined {
  const [first, ...others] = documents.map(({ contents }) =>
    !contents || (isScalar(contents) && !contents.srcToken) ? undefined : contents,
  );
  const stray = others.find(Boolean);
  if (!stray) return first;
  const reason =
    "a later document holds data, which Helm 3 ignores and Helm 4 merges; make the file one document";
  throw source.error("MULTIPLE_DOCUMENTS", reason, stray.range[0]);
}
