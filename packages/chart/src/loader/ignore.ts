import { parentsOf } from "../paths.js";
import { baseName } from "./content.js";
import { ignoreRegExp } from "./patterns.js";

/** Gives the line of .helmignore that hides a file, a folder, or a folder above it, if one does. */
export type Ignorer = (path: string, isFolder?: boolean) => string | undefined;

/** Helm adds this line to every .helmignore. */
const BUILT_IN = "templates/.?*";

/** The lines of a .helmignore that are patterns. */
export function ignoreLines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
}

/**
 * Reads a .helmignore as Helm does. A pattern with a slash inside it or before it is tested on the whole path, and any
 * other on the last part, in subcharts too. One that ends in a slash matches only folders. `!` brings nothing back, as
 * it does in git: it hides all that the pattern does not match.
 */
export function ignorer(text: string): Ignorer {
  const rules = [...ignoreLines(text), BUILT_IN].map((line) => {
    const isNegated = line.startsWith("!");
    const pattern = line.replace(/^!|\/$/g, "");
    const regExp = ignoreRegExp(pattern.replace(/^\//, ""));
    const matches = (path: string, isFolder: boolean): boolean =>
      (isFolder || !line.endsWith("/")) &&
      regExp?.test(pattern.includes("/") ? path : baseName(path)) === true;
    return { line, hides: (path: string, isFolder: boolean) => matches(path, isFolder) !== isNegated };
  });
  return (path, isFolder = false) => {
    const folders = parentsOf(path);
    return rules.find(({ hides }) => hides(path, isFolder) || folders.some((folder) => hides(folder, true)))
      ?.line;
  };
}
