import { library } from "../../tsup.base.js";

// package.json maps #zlib to Node's own module, and to fflate where there is none or `require` cannot map to it.
export default { ...library(["src/index.ts", "src/fs.ts", "src/internal.ts"]), external: ["#zlib"] };
