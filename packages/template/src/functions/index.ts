// Helm's functions, each with its subject first. To add one, add an entry to the file for its subject: entry.ts says
// what an entry holds.
export * from "./certificates.js";
export * from "./encodings.js";
export * from "./lists.js";
export * from "./maps.js";
export * from "./numbers.js";
export * from "./patterns.js";
export * from "./random.js";
export * from "./strings.js";
export * from "./types.js";
export { default } from "./types.js";
export * from "./versions.js";
