import { library } from "../../tsup.base.js";

// The CommonJS build needs a stand-in for `import.meta.url`.
export default { ...library(["src/index.ts", "src/internal.ts"]), shims: true };
