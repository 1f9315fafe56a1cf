// What helmgen's own packages share. It is no public API: programs must not import it.
export { CHART_LIMIT, FILE_LIMIT } from "./checks/limits.js";
export { tarEntries } from "./loader/archive.js";
export { ignorer } from "./loader/ignore.js";
export { parentsOf } from "./paths.js";
