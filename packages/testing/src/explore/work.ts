import { setImmediate } from "node:timers/promises";

/** A long computation, which yields wherever it can be interrupted. */
export type Work<T> = Generator<undefined, T>;

/** The milliseconds for which work may keep the event loop waiting. */
const SLICE = 50;

/** Does work in one go. */
export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does work in slices, between which Helm's output is read and a signal is heard. */
export async function inSlices<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    await setImmediate();
    signal.throwIfAborted();
    const end = performance.now() + SLICE;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
  }
}
