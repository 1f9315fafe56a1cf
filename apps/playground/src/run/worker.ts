import { expose } from "comlink";
import { build } from "./build.js";
import { importValues } from "./import-values.js";

// The user's line may lie far below the frame that throws.
Error.stackTraceLimit = 100;

const jobs = { ready: (): true => true, build, importValues };
export type Jobs = typeof jobs;

expose(jobs);
