export { type ParseOptions, parse } from "./syntax/parse.js";
export { print } from "./syntax/print.js";
export type * from "./syntax/tree.js";
