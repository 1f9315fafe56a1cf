export type { Change } from "./fs/plan.js";
export { readFiles } from "./fs/read-files.js";
export { type WriteOptions, writeChart } from "./fs/write.js";
