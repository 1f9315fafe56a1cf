/** What a file holds. */
export type Content = string | Uint8Array;

/** A file's bytes, with text as UTF-8. */
export function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/** A file's text with any byte-order mark, or `undefined` if its bytes are not UTF-8. */
export function textOf(content: Content): string | undefined {
  if (typeof content === "string") return content;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(content);
  } catch {
    return undefined;
  }
}

/** The last part of a path. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
