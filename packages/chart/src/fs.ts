export type { Change } from "./fs/plan.js";
export { type WriteOptions, writeChart } from "./fs/write.js";
