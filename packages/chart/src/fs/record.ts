import { hash } from "node:crypto";
import { ChartError } from "../errors.js";
import { OWN_PREFIX, pathFault } from "../paths.js";
import type { Folder } from "./folder.js";

export const RECORD = `${OWN_PREFIX}json`;
const FORMAT = 1;

/** SHA-256 digests by path. */
export type Digests = ReadonlyMap<string, string>;

/** What earlier builds wrote. `pending` is there only while a build moves its files into place. */
export interface BuildRecord {
  readonly files: Digests;
  readonly pending?: Digests;
}

export function digest(content: Uint8Array): string {
  return hash("sha256", content);
}

/** Whether a build wrote `content` to `path`. Git may have changed its line endings since, which is no edit. */
export function wrote({ files, pending }: BuildRecord, path: string, content: Buffer): boolean {
  const known = (bytes: Buffer): boolean => [files.get(path), pending?.get(path)].includes(digest(bytes));
  return known(content) || known(Buffer.from(content.toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
}

export function printRecord({ files, pending }: BuildRecord): Buffer {
  const data = { format: FORMAT, files: sorted(files), pending: pending && sorted(pending) };
  return Buffer.from(`${JSON.stringify(data, null, 2)}\n`);
}

function sorted(digests: Digests): object {
  return Object.fromEntries([...digests].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function readRecord(folder: Folder): BuildRecord {
  const refuse = (fault: string): never => {
    throw new ChartError("INVALID_RECORD", `${folder.at(RECORD)} ${fault}`);
  };
  const damaged = (): never =>
    refuse("is damaged; restore it, or delete it and remove the files of earlier builds yourself");
  const digests = (data: unknown): Digests => {
    if (typeof data !== "object" || data === null) return damaged();
    const entries = Object.entries(data);
    const sound = entries.every(([path, value]) => !pathFault(path) && typeof value === "string");
    return sound ? new Map(entries) : damaged();
  };

  const text = folder.read(RECORD)?.toString();
  if (text === undefined) return { files: new Map() };
  let data: { format?: unknown; files?: unknown; pending?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch {
    return damaged();
  }
  if (typeof data?.format !== "number") return damaged();
  if (data.format !== FORMAT) refuse(`has format ${data.format}, which a newer helmgen wrote; upgrade`);
  return { files: digests(data.files), pending: digests(data.pending ?? {}) };
}
