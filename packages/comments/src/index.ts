export type {} from "./errors.js";
export { annotations } from "./strategies/annotations.js";
export { balanced } from "./strategies/balanced.js";
export { markdown } from "./strategies/markdown.js";
export { preserve } from "./strategies/preserve.js";
export { sentences } from "./strategies/sentences.js";
