import { library } from "../../tsup.base.js";

export default library(["src/index.ts", "src/compiler.ts", "src/syntax.ts", "src/internal.ts"]);
