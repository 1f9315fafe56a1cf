export { Encoder, stringify, type Writer } from "./encoder.js";
export { type ErrorCodes, type ErrorDetails, HelmgenError } from "./errors.js";
export { formatPath, type Origin, type Path } from "./location.js";
export { type Aside, blank, note, statement, templateNote } from "./nodes/aside.js";
export {
  type Attributes,
  attributes,
  block,
  comment,
  type Layout,
  type Modifier,
  type Spelling,
} from "./nodes/attributes.js";
export { type Branch, type Control, control } from "./nodes/control.js";
export { type NodeFor, node } from "./nodes/convert.js";
export { type Deferred, type NodeContext, type NodeSource, toNode } from "./nodes/deferred.js";
export type { AnyNode, Place } from "./nodes/kinds.js";
export { type Documents, documents, List, list } from "./nodes/list.js";
export { type Key, Mapping, mapping } from "./nodes/mapping.js";
export { Node } from "./nodes/node.js";
export { raw, Scalar, type ScalarValue } from "./nodes/scalar.js";
export { type Splice, splice } from "./nodes/splice.js";
export { type Definition, definition, type Spread, spread } from "./nodes/wrappers.js";
export type { EncoderOptions } from "./options.js";
export type { CommentContext, CommentLine, Plugin } from "./plugin.js";
export { walk } from "./tree/walk.js";
