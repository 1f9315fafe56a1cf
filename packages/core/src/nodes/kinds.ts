import type { Aside } from "./aside.js";
import type { Control } from "./control.js";
import type { Deferred } from "./deferred.js";
import type { Documents, List } from "./list.js";
import type { Mapping } from "./mapping.js";
import type { Scalar } from "./scalar.js";
import type { Splice } from "./splice.js";
import type { Definition, Spread } from "./wrappers.js";

/** Any node. Testing its `kind` narrows it. */
export type AnyNode =
  Scalar | List | Mapping | Documents | Control | Spread | Splice | Aside | Definition | Deferred;

/**
 * Where a node stands: as a key's `value`, as one `item` of a list, as several `entries` or `items` of its parent,
 * as a `document`, or as the `body` of a named template.
 */
export type Place = "value" | "item" | "entries" | "items" | "document" | "body";
