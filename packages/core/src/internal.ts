// What helmgen's own packages share. It is no public API: programs must not import it.
export { describe, type ErrorClass, relocated } from "./errors.js";
export { AS_PRINTED, CHART, hasChartKey, LOCATE, WARNINGS } from "./keys.js";
export { formatOrigin, originAt } from "./location.js";
export { ON_DASH } from "./print/dash.js";
export { PRESENCE_ACTION } from "./print/presence.js";
export { SOURCE_AT } from "./print/scalar.js";
export { shellWord } from "./shell.js";
export { nameOfKey } from "./text/key-name.js";
export { type Resolved, resolvePlain } from "./text/plain.js";
