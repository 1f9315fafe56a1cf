// What helmgen's own packages share. It is no public API: programs must not import it.
export { decode } from "./parse/decode.js";
export { parse, parseDocuments } from "./parse/parse.js";
export { Source } from "./parse/source.js";
