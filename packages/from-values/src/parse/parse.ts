import { type Document, isScalar, type ParsedNode } from "yaml";
import { MAX_REPAIRS } from "../limits.js";
import { compose } from "./compose.js";
import { breakAtSeparators, indentContinuation } from "./dialect.js";
import type { Source } from "./source.js";
import { syntaxError } from "./syntax-error.js";
import { tokenize } from "./tokenize.js";

/** A file whose syntax is valid. Its scalars are all still strings. */
export interface Parsed {
  readonly source: Source;
  /** What the one document that holds data holds. */
  readonly root: ParsedNode | undefined;
  /** Where each comment starts, in order. */
  readonly comments: readonly number[];
}

/** Parses a file as Helm would, or throws its first fault. */
export function parse(original: Source): Parsed {
  const { source, comments, documents } = parseDocuments(original);
  const [fault] = documents.flatMap(({ errors }) => errors);
  if (fault) throw syntaxError(source, fault);
  return { source, comments, root: onlyRoot(source, documents) };
}

/**
 * The documents of a text as Helm parses them, with the first error that Helm shares.
 *
 * Helm lets a quoted string or flow collection go on in any column, while the `yaml` package ends it at the first line
 * that starts too far left. Where that happens, the text is changed to indent those lines, and parsed again.
 */
export function parseDocuments(original: Source): Omit<Parsed, "root"> & { documents: Document.Parsed[] } {
  let source = breakAtSeparators(original);
  for (let repairs = 0; ; repairs++) {
    const { tokens, comments, endedEarly } = tokenize(source);
    const repaired = endedEarly && repairs < MAX_REPAIRS && indentContinuation(source, ...endedEarly);
    if (repaired) {
      source = repaired;
      continue;
    }
    return { source, comments, documents: compose(source, tokens) };
  }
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
