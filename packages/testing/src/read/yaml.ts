import type { Path } from "@helmgen/core";
import { nameOfKey, type Resolved, resolvePlain } from "@helmgen/core/internal";
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseAllDocuments,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { remember } from "../data.js";
import { parseLeniently } from "./lenient.js";

/** Something wrong in a document. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly path: Path;
  /** Where it is in the text, if the path cannot say. */
  readonly offset?: number | undefined;
}

/** One YAML document, as Kubernetes reads it. */
export interface Parsed {
  readonly data: unknown;
  /** Syntax errors and repeated keys. */
  readonly problems: readonly Problem[];
  /** Where the key or item at `path` starts in the text, or else the nearest one above it. */
  offsetOf(path: Path): number;
}

/** Every scalar stays text, tagged or not, for Helm's rules to resolve. */
const OPTIONS = {
  schema: "failsafe",
  resolveKnownTags: false,
  uniqueKeys: false,
  prettyErrors: false,
} as const;

/** Aliases of aliases multiply, and a few lines could stand for billions of values. */
const MAX_EXPANSION = 200_000;

/** The documents of a text, without those that hold nothing. */
export function readYaml(source: string): Parsed[] {
  // To Helm, a carriage return ends a line by itself too.
  const text = source.replace(/\r(?!\n)/g, "\n");
  const strict = parseAllDocuments(text, OPTIONS);
  const lenient = strict.some(({ errors }) => errors.length > 0) ? parseLeniently(text) : undefined;
  return (lenient?.documents ?? strict)
    .map((document) => read(document, lenient?.offsetInText))
    .filter(({ data, problems }) => data !== null || problems.length > 0);
}

function read(document: Document.Parsed, offsetInText = (offset: number): number => offset): Parsed {
  const offsets = new Map<string, number>();
  const offsetOf = (path: Path): number => {
    const offset = offsets.get(JSON.stringify(path));
    return offset !== undefined ? offsetInText(offset) : path.length > 0 ? offsetOf(path.slice(0, -1)) : 0;
  };
  const problems: Problem[] = [];
  const open = new Set<unknown>();
  // The library walks the whole document to resolve an alias.
  const anchors = new Map<Alias, unknown>();
  // No document has more values than characters, but for those that its aliases add.
  let room = document.range[2] - document.range[0] + MAX_EXPANSION;

  const convert = (node: unknown, path: Path, start: unknown = node): unknown => {
    if (--room < 0) return null;
    if (isNode(start) && start.range) offsets.set(JSON.stringify(path), start.range[0]);
    const target = isAlias(node) ? remember(anchors, node, () => node.resolve(document)) : node;
    if (isScalar(target)) return scalarValue(target);
    if (open.has(target)) return null;
    open.add(target);
    const data = isSeq(target)
      ? target.items.map((item, index) => convert(item, [...path, index]))
      : isMap(target)
        ? convertMap(target, path)
        : null;
    open.delete(target);
    return data;
  };

  const convertMap = ({ items }: YAMLMap, path: Path): object => {
    const entries = new Map<string, unknown>();
    const written = new Set<string>();
    for (const { key, value } of items) {
      const name = isScalar(key) ? nameOfKey(resolve(key)) : String(key);
      if (isScalar(key) && isMergeKey(key)) {
        for (const merged of [convert(value, path, null)].flat().reverse())
          for (const entry of Object.entries(merged ?? {})) entries.set(...entry);
        continue;
      }
      entries.set(name, convert(value, [...path, name], key));
      if (written.has(name))
        problems.push({
          code: "REPEATED_KEY",
          message: `the key "${name}" is there twice`,
          path: [...path, name],
        });
      written.add(name);
    }
    return Object.fromEntries(entries);
  };

  const [error] = document.errors;
  const data = error ? undefined : convert(document.contents, []);
  if (!error && room >= 0) return { data, problems, offsetOf };
  const message =
    error?.message ?? `aliases expand to more than ${MAX_EXPANSION.toLocaleString("en")} values`;
  problems.push({
    code: "INVALID_YAML",
    message,
    path: [],
    offset: offsetInText(error?.pos[0] ?? document.range[0]),
  });
  return { data: undefined, problems, offsetOf };
}

function isMergeKey({ value, type, tag }: Scalar): boolean {
  return value === "<<" && (tag ? tag.endsWith(":merge") : type === "PLAIN");
}

/** A value as it is once Helm has passed it on as JSON, which has no exact integers. */
function scalarValue(scalar: Scalar): unknown {
  const value = resolve(scalar);
  return typeof value === "bigint" ? Number(value) : value;
}

function resolve({ value, type, tag }: Scalar): Resolved {
  const text = String(value ?? "");
  if (tag?.endsWith(":binary")) return Buffer.from(text, "base64").toString();
  const isResolved = tag ? /:(?:int|float|bool|null)$/.test(tag) : type === "PLAIN";
  return isResolved ? resolvePlain(text) : text;
}
