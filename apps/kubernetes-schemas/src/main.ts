import { writeFileSync } from "node:fs";
import { TABLE_FILE, table } from "./table.js";

writeFileSync(TABLE_FILE, await table());
console.log(`wrote ${TABLE_FILE}`);
