export { fail, fallback, omitEmpty, omitFalsy, required, when, withValue } from "./constructs/choices.js";
export { external, pipeline } from "./constructs/foreign.js";
export { and, type Condition, eq, ge, gt, isSet, le, lt, ne, not, or } from "./constructs/logic.js";
export { bind, each, entry, joinMaps, merge, reduce } from "./constructs/loops.js";
export { type DefineOptions, define, override } from "./constructs/named.js";
export {
  capabilities,
  chart,
  checksum,
  context,
  files,
  lookup,
  release,
  template,
  tpl,
} from "./constructs/objects.js";
export { type Line, lines, str } from "./constructs/text.js";
export { blockScalar, quoted, unquoted, yamlText } from "./constructs/yaml.js";
export type {} from "./errors.js";
/** Helm's functions, typed, each with its subject first: `fn.trunc(name, 63)`. */
export * as fn from "./functions/index.js";
export { namedTemplates } from "./lower/standalone.js";
export type { Defined } from "./typing/checked.js";
export type { Data } from "./typing/data.js";
export type { Each, Either, Entry, Expr, ListParts, OpenRef, Ref, When } from "./typing/forms.js";
export type { JsonSchema } from "./typing/schema.js";
export type { AnyValues, DataOf, Group, Leaf, Shape, ValuesOf } from "./typing/shape.js";
export type { Optional, Templated, Text } from "./typing/templated.js";
export type { WithKeys } from "./typing/unknown-fields.js";
export { defineValues, valuesSchema, valuesTree } from "./values/define-values.js";
export { group, leaf, schemaSource } from "./values/parts.js";
