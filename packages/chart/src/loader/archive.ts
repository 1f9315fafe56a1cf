import { gunzipSync } from "#zlib";
import type { ChartFiles } from "../paths.js";

const BLOCK = 512;

/** A member of a tar archive that is no folder. A link is an empty file, as it is to Helm. */
export interface TarEntry {
  readonly path: string;
  /** The size that its header states. `content` is shorter if the archive is cut off. */
  readonly size: number;
  readonly content: Uint8Array;
}

/** The files of a packaged chart, by their path in it, or none if it is damaged, which Helm will say. */
export function unpack(archive: Uint8Array): ChartFiles {
  const entries = [...tarEntries(gunzip(archive))];
  return new Map(entries.map(({ path, content }) => [path.slice(path.indexOf("/") + 1), content]));
}

/** Reads up to the end, or to a damaged header. The readers on npm are asynchronous, or lose the start of a long path. */
export function* tarEntries(tar: Uint8Array): Generator<TarEntry> {
  const decoder = new TextDecoder();
  let longPath: string | undefined;
  for (let offset = 0; tar[offset]; ) {
    const field = (start: number, length: number): string =>
      decoder.decode(tar.subarray(offset + start, offset + start + length)).replace(/\0.*/s, "");
    const [size, type] = [Number.parseInt(field(124, 12), 8), field(156, 1)];
    if (!(size >= 0)) break;

    const prefix = field(257, 6) === "ustar" ? field(345, 155) : "";
    const path = longPath ?? [prefix, field(0, 100)].filter(Boolean).join("/");
    if (/^[0-2]?$/.test(type) && !path.endsWith("/"))
      yield { path, size, content: tar.subarray(offset + BLOCK, offset + BLOCK + size) };
    // GNU's entry "L" and POSIX's "x" hold the path of the next one.
    if (type === "x") longPath = /^\d+ path=(.*)$/m.exec(field(BLOCK, size))?.[1];
    else longPath = type === "L" ? field(BLOCK, size) : undefined;
    offset += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
}

function gunzip(archive: Uint8Array): Uint8Array {
  try {
    return gunzipSync(archive);
  } catch {
    return new Uint8Array();
  }
}
