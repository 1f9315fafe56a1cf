export { print } from "./syntax/print.js";
export type * from "./syntax/tree.js";
