import { gzipSync } from "#zlib";
import { ChartError } from "../errors.js";
import { baseName, bytesOf, type Content, textOf } from "../loader/content.js";
import type { LoadedChart } from "../loader/load.js";
import type { TemplateFile } from "../loader/templates.js";
import type { FileRead } from "./find-reads.js";
import { loaded } from "./reads.js";
import type { Warn } from "./warn.js";

/** The most that Kubernetes lets a Secret or ConfigMap hold. */
const SECRET_LIMIT = 2 ** 20;

/** A piece of the release that Helm stores. */
interface Part {
  readonly content: Content;
  readonly isBase64: boolean;
}

/**
 * Warns of a chart whose release is likely not to fit the Secret that Helm stores it in. It is no refusal, as
 * `helm template` and Helm's SQL storage have no such limit.
 *
 * A release is JSON, gzipped and then written as base64. It holds the outermost chart, with each template and file as
 * base64 once more, and the rendered manifests of all charts. Those depend on the values, so the templates' own text
 * stands in for them here, with each file that they print.
 */
export function checkReleaseSize(
  chart: LoadedChart,
  templates: readonly TemplateFile[],
  reads: readonly FileRead[],
  warn: Warn,
): void {
  const own = [...chart.files].filter(([path]) => !chart.hidden.has(path));
  const parts: Part[] = [
    ...own.map(([path, content]) => ({ content, isBase64: path !== "values.yaml" })),
    ...templates
      .filter(({ path }) => !baseName(path).startsWith("_"))
      .map(({ source }) => ({ content: source, isBase64: false })),
    ...printedFiles(reads),
  ];
  // No text grows when it is compressed, and a character takes at most three bytes.
  const bound = parts.reduce((sum, { content }) => sum + content.length * 3, 0);
  if (!warn || base64Length(bound) <= SECRET_LIMIT) return;

  const size = base64Length(gzipSync(bytesOf(parts.map(asStored).join(""))).length);
  if (size <= SECRET_LIMIT) return;
  const [largest] = own.toSorted(([, a], [, b]) => b.length - a.length).map(([path]) => path);
  const reason =
    `a release of this chart takes about ${(size / SECRET_LIMIT).toFixed(2)} MiB, and the Secret that helm install ` +
    `stores it in holds 1 MiB; shrink the chart, whose largest file is ${largest}, or hide what it does not need ` +
    "with `helmignore`";
  warn(new ChartError("RELEASE_TOO_LARGE", reason));
}

/** Each once, since two reads of one file are often two arms of a condition. */
function printedFiles(reads: readonly FileRead[]): Iterable<Part> {
  const parts = new Map<string, Part>();
  for (const read of reads.filter(({ output }) => output !== "none"))
    for (const [path, content] of loaded(read))
      parts.set(read.chart.folder + path, { content, isBase64: read.output === "base64" });
  return parts.values();
}

function asStored({ content, isBase64 }: Part): string {
  return (isBase64 ? undefined : textOf(content)) ?? toBase64(bytesOf(content));
}

/** In pieces, as a call takes only so many arguments. */
function toBase64(bytes: Uint8Array): string {
  const step = 3 * 4096;
  const piece = (index: number): string =>
    btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(index * step, (index + 1) * step)));
  return Array.from({ length: Math.ceil(bytes.length / step) }, (_, index) => piece(index)).join("");
}

function base64Length(bytes: number): number {
  return Math.ceil(bytes / 3) * 4;
}
