import { program } from "../../tsup.base.js";

export default program(["src/main.ts", "src/diff/main.ts", "src/import/main.ts"]);
