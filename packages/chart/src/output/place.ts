import { HelmgenError, type Path } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";

/** Where a tree stands among the chart's options: the path to it, or a function that completes a path inside it. */
export type Place = Path | ((inner: Path) => Path);

/** The same fault, with a path that starts among the chart's options: `templates["job.yaml"].spec`. */
export function placed(fault: HelmgenError, place: Place): HelmgenError {
  const path = typeof place === "function" ? place(fault.path) : [...place, ...fault.path];
  return relocated(fault, { path });
}

/** Runs `work`, which is about the tree at `place`. */
export function within<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof HelmgenError ? placed(error, place) : error;
  }
}
