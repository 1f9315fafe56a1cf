// The thread of a `Formatter`. It answers each list of sources with the formatted ones.

import { parentPort, workerData } from "node:worker_threads";
import type { Options } from "prettier";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

const options: Options = { ...(workerData as Options), plugins: [babel, estree] };

parentPort?.on("message", async (sources: readonly string[]) => {
  const formatted: string[] = [];
  for (const source of sources) formatted.push(await format(source, options));
  parentPort?.postMessage(formatted);
});
