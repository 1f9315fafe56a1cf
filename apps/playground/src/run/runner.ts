import { type Remote, wrap } from "comlink";
import type { Outcome } from "../model.js";
import type { Jobs } from "./worker.js";

const TIME_LIMIT_SECONDS = 5;

/**
 * Runs each job in a worker of its own, so that a job can be stopped and leaves nothing behind for the next. The
 * next worker loads ahead of time.
 */
export class Runner {
  #spare = start();

  /** The job's outcome. If `signal` aborts first, the worker ends and the promise never settles. */
  async run<T>(job: (jobs: Remote<Jobs>) => Promise<Outcome<T>>, signal: AbortSignal): Promise<Outcome<T>> {
    const { worker, jobs, loaded } = this.#spare;
    this.#spare = start();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => {
      clearTimeout(timer);
      worker.terminate();
    };
    signal.addEventListener("abort", stop);

    if (!(await loaded)) return failure("The page could not load its worker. Is its server still running?");
    const tooSlow = new Promise<Outcome<T>>((resolve) => {
      const message = `Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?`;
      timer = setTimeout(resolve, TIME_LIMIT_SECONDS * 1000, failure(message));
    });
    return Promise.race([job(jobs).catch((error) => failure(String(error))), tooSlow]).finally(stop);
  }
}

function start(): { worker: Worker; jobs: Remote<Jobs>; loaded: Promise<boolean> } {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const jobs = wrap<Jobs>(worker);
  const broken = new Promise<false>((resolve) => worker.addEventListener("error", () => resolve(false)));
  return { worker, jobs, loaded: Promise.race([jobs.ready(), broken]) };
}

function failure(message: string): Outcome<never> {
  return { problems: [{ severity: "error", message }] };
}
