/** How long typing must pause before work starts. */
const PAUSE_MS = 200;

/** A trigger for `work`. Each call aborts the run before it, so only the latest one may show its result. */
export function latest(work: (signal: AbortSignal) => Promise<void>): () => void {
  let controller: AbortController | undefined;
  return () => {
    controller?.abort();
    controller = new AbortController();
    const { signal } = controller;
    setTimeout(() => signal.aborted || work(signal), PAUSE_MS);
  };
}
