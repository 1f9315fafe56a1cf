import { program } from "../../tsup.base.js";

export default { ...program(["src/index.ts"]), dts: true };
