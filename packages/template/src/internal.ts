// What helmgen's own packages share. It is no public API: programs must not import it.

export { OPAQUE } from "./analysis/formulas.js";
export { valuesIn } from "./analysis/named-values.js";
export type { WrittenUse } from "./analysis/types.js";
export { neverEmpty } from "./constructs/never-empty.js";
export { orDefault } from "./constructs/or-default.js";
export type { ModelTools, Search } from "./functions/entry.js";
export { isTruthy, numberOf, textOf } from "./functions/models.js";
export { helmFunction } from "./functions/table.js";
export { inspectReference, type ReferenceFacts } from "./inspect.js";
export { isEmptyTextMeant } from "./kubernetes/fields.js";
export {
  DATA_KEY,
  DNS_LABEL,
  DNS_SUBDOMAIN,
  isValidName,
  LABEL_VALUE,
  type NameSyntax,
  PORT_NAME,
} from "./kubernetes/names.js";
export { MAY_BE_NULL } from "./lower/outline.js";
export { isCompilersName } from "./lower/own-names.js";
export { termOf } from "./model/convert.js";
export { NULL_REMOVES } from "./model/marks.js";
export { FIND_OVERRIDDEN, findTemplate } from "./overridden.js";
export { childOf, distinct, isContainer, stepsOf } from "./reading/data.js";
export { flowsOf, isTest } from "./reading/flows.js";
export { type Fold, type FormulaTable, truthOf } from "./reading/formula-table.js";
export { landingsOf } from "./reading/landings.js";
export { type Outline, pathOf, readLine } from "./reading/layout.js";
export { Reader } from "./reading/reader.js";
export type { Body, Route, Stop } from "./reading/scope.js";
export { type Arm, isBranch, isDefinition, isRendered, type SourceFile, Sources } from "./reading/sources.js";
export { firstWord, nodesOf, parseAction, segmentsOf } from "./syntax/fragments.js";
export type { Segment } from "./syntax/segment.js";
export { childrenOf, walk } from "./syntax/walk.js";
export type { Field } from "./typing/templated.js";
export { annotated } from "./values/annotated.js";
export { admitsNull, asSchema, isRecord, orNull, typeNames } from "./values/keywords.js";
export { partOf } from "./values/parts.js";
export { schemaPattern } from "./values/patterns.js";
export { plainData, toNode } from "./values/plain.js";
export { presetsUnder, RELATIVES, type Relatives } from "./values/relatives.js";
export { isStandardSchema } from "./values/standard.js";
