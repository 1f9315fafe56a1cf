import { library } from "../../tsup.base.js";

// string-width is ESM only. esbuild's CommonJS output misreads its default export; Rollup's, which `treeshake`
// selects, does not.
export default { ...library(), treeshake: true };
