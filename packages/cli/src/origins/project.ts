import type { Project } from "../load/evaluate.js";
import { withProject } from "../load/project.js";
import { RECORDER } from "./name.js";
import { recorder } from "./recorder.js";
import { withOrigins } from "./transform.js";

/** As `withProject`, but the nodes of its charts know their lines. Only `check`, and a command that fails, pay for that. */
export async function withTracedProject<T>(entry: string, use: (project: Project) => Promise<T>): Promise<T> {
  Object.assign(globalThis, { [RECORDER]: recorder });
  let isLoaded = false;
  try {
    return await withProject(
      entry,
      (project) => {
        isLoaded = true;
        return use(project);
      },
      withOrigins,
    );
  } catch (error) {
    // The transform moves columns, so an error in the source is met again without it.
    if (!isLoaded) await withProject(entry, () => undefined);
    throw error;
  }
}
