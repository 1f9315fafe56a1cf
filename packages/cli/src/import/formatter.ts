import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { ImportedChart } from "@helmgen/from-chart";
import { type Draft, PRETTIER_OPTIONS } from "@helmgen/from-chart/internal";

/** Prettier on a thread of its own. It takes as long as a build of the project, which need not wait for it. */
export class Formatter {
  readonly #worker = new Worker(new URL("./format-worker.js", import.meta.url), {
    workerData: PRETTIER_OPTIONS,
  });
  readonly #crash = once(this.#worker, "error").then(([error]) => error as Error);

  /** What `fromChart()` would have given. It takes one draft at a time. */
  async format({ files, unformatted, report }: Draft): Promise<ImportedChart> {
    this.#worker.postMessage(unformatted.map((path) => files.get(path)));
    const answer = await Promise.race([once(this.#worker, "message"), this.#crash]);
    if (answer instanceof Error) throw answer;
    const [sources] = answer as [string[]];
    const modules = unformatted.map((path, index) => [path, sources[index] as string] as const);
    return { files: new Map([...files, ...modules]), report };
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}
