export { AWKWARD_STRINGS, awkwardString } from "./awkward.js";
export { type Example, readExamples, runExample } from "./examples.js";
export { type Files, withFolder, writeFiles } from "./folder.js";
export { type Helm, helms, oldestHelm, type RenderOptions } from "./helm.js";
export { Random } from "./random.js";
export { thrown } from "./thrown.js";
export { type TypeFault, typecheck } from "./typecheck.js";
