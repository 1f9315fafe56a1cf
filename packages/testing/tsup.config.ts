import { library } from "../../tsup.base.js";

// The CommonJS build needs a stand-in for `import.meta.url`.
// The YAML parser of from-values is a devDependency, and so is built in: users install no further package for it.
export default { ...library(["src/index.ts", "src/internal.ts"]), shims: true };
