import { posix } from "node:path";
import { gunzipSync } from "node:zlib";
import { parentsOf, tarEntries } from "@helmgen/chart/internal";
import type { HelmgenError } from "@helmgen/core";
import { TestingError } from "../errors.js";
import type { SizeLimit } from "./limits.js";

/** The files of a packaged chart, by their path in it. Each path stays inside any folder that it is joined to. */
export function readArchive(file: string, archive: Uint8Array, limit: SizeLimit): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const { path, size, content } of tarEntries(inflate(file, archive, limit))) {
    limit.addFile(`${file}: ${path}`, size);
    if (content.length < size) throw invalid(file, `it ends in the middle of ${JSON.stringify(path)}`);
    files.set(pathInChart(file, path), content);
  }
  if (files.size === 0) throw invalid(file, "it holds no files");
  for (const path of files.keys()) {
    const folder = parentsOf(path).find((parent) => files.has(parent));
    if (folder) throw invalid(file, `${JSON.stringify(folder)} is both a folder and a file or link`);
  }
  return files;
}

function inflate(file: string, archive: Uint8Array, limit: SizeLimit): Uint8Array {
  try {
    return gunzipSync(archive, { maxOutputLength: limit.left + 1 });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") limit.add(file, Infinity);
    throw invalid(file, `gzip cannot read it (${(cause as Error).message})`);
  }
}

/** Without the one folder that an archive has at its top. */
function pathInChart(file: string, name: string): string {
  const path = posix.normalize(name.split(/[\\/]/).slice(1).join("/"));
  if (/^(?:\.$|\.\.|\/|[a-z]:\/)|\0/i.test(path))
    throw invalid(file, `${JSON.stringify(name)} lies outside the chart's folder`);
  return path;
}

function invalid(file: string, cause: string): HelmgenError {
  return new TestingError("INVALID_ARCHIVE", `${file} is not a chart as "helm package" writes it: ${cause}`);
}
