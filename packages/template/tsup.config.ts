import { inlining, library } from "../../tsup.base.js";

export default { ...library(["src/index.ts", "src/compiler.ts"]), ...inlining("fastest-levenshtein") };
