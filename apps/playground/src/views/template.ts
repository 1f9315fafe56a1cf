import { TEMPLATE_EXAMPLE } from "../examples.js";
import type { Runner } from "../run/runner.js";
import { conversion } from "./conversion.js";

/** "Import a template": a Go template on one side, and its TypeScript on the other. */
export function templateView(root: HTMLElement, runner: Runner): void {
  conversion(root, runner, (jobs, sources) => jobs.importTemplate(sources)).open(TEMPLATE_EXAMPLE);
}
