import { lstatSync } from "node:fs";
import { GITATTRIBUTES, GITATTRIBUTES_TEXT } from "../output/dot-files.js";
import type { Folder } from "./folder.js";
import { type BuildRecord, wrote } from "./record.js";

/** Whether the folder has a .gitattributes of its owner's where `files` hold the generated one, which then gives way. */
export function hasOwnGitattributes(
  files: ReadonlyMap<string, Buffer>,
  folder: Folder,
  record: BuildRecord,
): boolean {
  if (files.get(GITATTRIBUTES)?.toString() !== GITATTRIBUTES_TEXT) return false;
  const stats = lstatSync(folder.at(GITATTRIBUTES), { throwIfNoEntry: false });
  if (!stats) return false;
  const content = stats.isFile() ? folder.read(GITATTRIBUTES) : undefined;
  return !content || (content.toString() !== GITATTRIBUTES_TEXT && !wrote(record, GITATTRIBUTES, content));
}
