import { HelmgenError, type Path } from "@helmgen/core";

/** The same fault, with a path that starts among the chart's options: `templates["job.yaml"].spec`. */
export function placed(fault: HelmgenError, place: Path): HelmgenError {
  const { code, reason, path, origin } = fault;
  return new HelmgenError(code, reason, { path: [...place, ...path], origin, cause: fault });
}

/** Runs `work`, which is about the option at `place`. */
export function within<T>(place: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof HelmgenError ? placed(error, place) : error;
  }
}
