import type { CheckOptions } from "@helmgen/testing";
import { readTexts, readValues } from "./files.js";

/** The flags of `helmgen check`. */
export interface CheckFlags {
  readonly values?: readonly string[];
  readonly crd?: readonly string[];
  readonly kubeVersion?: string;
  readonly awkward?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly save?: string;
  readonly lcov?: string;
  readonly out?: string;
  readonly chart?: string;
  readonly json?: boolean;
}

/** The options of `checkChart()` that are the same for each chart of a run. */
export function commonOptions({ values, crd, kubeVersion, awkward, save }: CheckFlags): CheckOptions {
  return { values: readValues(values), crds: readTexts(crd), kubeVersion, awkward, save };
}
