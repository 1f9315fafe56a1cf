// What helmgen's own packages share. It is no public API: programs must not import it.
export { CHART_LIMIT, FILE_LIMIT } from "./checks/limits.js";
export { tarEntries, unpack } from "./loader/archive.js";
export { type Content, textOf } from "./loader/content.js";
export { ignoreLines, ignorer } from "./loader/ignore.js";
export { METADATA } from "./options/check.js";
export { DEFAULT_IGNORES, OWN_FILES } from "./output/dot-files.js";
export { DEFINITIONS_FILE, parentsOf, pathFault } from "./paths.js";
