import { packTar } from "modern-tar";
import type { BuiltChart } from "../run/build.js";

/** The name that `helm package` would give. */
export function archiveName({ name, version }: BuiltChart): string {
  return `${name}-${version}.tgz`;
}

/** The shell command that renders the downloaded chart. */
export function renderCommand(chart: BuiltChart): string {
  const path = `./${archiveName(chart)}`;
  return `helm template demo ${/^[\w./+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`}`;
}

/** The chart as a gzipped tar, with its files in a folder of its name. */
export async function archive({ name, files }: BuiltChart): Promise<Blob> {
  const entries = [...files].map(([path, content]) => {
    const body = typeof content === "string" ? new TextEncoder().encode(content) : content;
    return { header: { name: `${name}/${path}`, size: body.length }, body };
  });
  const stream = new Blob([await packTar(entries)]).stream().pipeThrough(new CompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": "application/gzip" } }).blob();
}
