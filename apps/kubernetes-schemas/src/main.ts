import { writeFileSync } from "node:fs";
import { FIELD_TYPES_FILE, fieldTypes } from "./field-types.js";
import { TABLE_FILE, table } from "./table.js";

const full = await table();
writeFileSync(TABLE_FILE, full);
writeFileSync(FIELD_TYPES_FILE, fieldTypes(full));
console.log(`wrote ${TABLE_FILE} and ${FIELD_TYPES_FILE}`);
