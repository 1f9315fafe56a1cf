import { expose } from "comlink";
import type { Files, Outcome, Sources } from "../model.js";
import { build } from "./build.js";
import { importValues } from "./import-values.js";

// The user's line may lie far below the frame that throws.
Error.stackTraceLimit = 100;

// Its formatter is large, and no other job needs it.
const importTemplate = async (sources: Sources): Promise<Outcome<Files>> =>
  (await import("./import-template.js")).importTemplate(sources);

const jobs = { ready: (): true => true, build, importValues, importTemplate };
export type Jobs = typeof jobs;

expose(jobs);
