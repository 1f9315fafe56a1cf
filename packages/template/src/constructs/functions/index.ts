// Helm's functions, each with its subject first. One line says what a function needs of each argument and what it
// gives, and the conversions and nil guards follow from that.
export * from "./encodings.js";
export * from "./lists.js";
export * from "./maps.js";
export * from "./numbers.js";
export * from "./strings.js";
export * from "./types.js";
