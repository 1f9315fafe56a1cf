// What helmgen's own packages share. It is no public API: programs must not import it.

export { type Data, dataOf } from "./data.js";
export { decode } from "./parse/decode.js";
export { parse, parseDocuments } from "./parse/parse.js";
export { Source } from "./parse/source.js";
export { typeOf } from "./schema/json-schema.js";
export { array, type Code, format, type Member, object } from "./typescript/code.js";
export { string } from "./typescript/literals.js";
export { valuesModule } from "./typescript/to-typescript.js";
export { hintsOf, OPEN, type Uses } from "./typescript/types.js";
