export type {} from "./errors.js";
export { type FromValuesOptions, fromValues } from "./from-values.js";
export { inferred } from "./inferred/inferred.js";
export { yaml } from "./inferred/yaml.js";
export { type SchemaOptions, toSchema } from "./schema/to-schema.js";
export { toTemplate } from "./to-template.js";
export { type TypeScriptOptions, toTypeScript } from "./typescript/to-typescript.js";
export { type CommentLines, verbatim } from "./verbatim.js";
