import { checkLoading } from "../checks/whole.js";
import { ChartError } from "../errors.js";
import { ignorer } from "../loader/ignore.js";
import { OWN_PREFIX } from "../paths.js";
import type { Folder } from "./folder.js";
import { readText } from "./hand-written.js";
import { RECORD } from "./record.js";

/** Refuses a hand-written .helmignore that lets the record into the package, or hides what the chart needs. */
export function checkHelmignore(files: ReadonlyMap<string, Buffer>, folder: Folder): void {
  const file = folder.at(".helmignore");
  const given = files.get(".helmignore")?.toString();
  const text = given ?? readText(file);
  if (!ignorer(text)(RECORD)) {
    const form = /\0|\r(?!\n)/.test(text)
      ? ", and save it as UTF-8 with LF or CRLF, as Helm reads no other form"
      : "";
    throw new ChartError(
      "RECORD_NOT_IGNORED",
      `Helm would package ${RECORD}, the record of the build; add the line ${OWN_PREFIX}* to ${file}${form}`,
    );
  }
  if (given === undefined) checkLoading(files, text, undefined);
}
