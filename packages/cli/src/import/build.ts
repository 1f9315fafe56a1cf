import { join, relative, sep } from "node:path";
import type { Chart, ChartFiles } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import type { BuildFailure, Plugin } from "esbuild";
import { CliError } from "../errors.js";
import { bundleOptions, toBundle } from "../load/bundle.js";
import { evaluate } from "../load/evaluate.js";
import { esbuild } from "../load/project.js";
import { unprobed } from "../misuse/instrument.js";
import { inTemporaryFolder } from "./write.js";

/** A project that is not installed yet uses the packages of this command. */
const ownPackages: Plugin = {
  name: "own packages",
  setup(build) {
    build.onResolve({ filter: /^@helmgen\// }, ({ path }) => ({
      path: import.meta.resolve(path),
      external: true,
    }));
  },
};

/** The files of a project's chart. A fault comes back as the result, with its origin as a path in the project. */
export function buildProject(project: ChartFiles): Promise<ChartFiles | HelmgenError> {
  return inTemporaryFolder(project, async (folder) => {
    const entry = join(folder, "chart.ts");
    const options = bundleOptions(entry);
    const result = await esbuild()
      .build({ ...options, plugins: [ownPackages, ...options.plugins] })
      .catch((failure: Partial<BuildFailure>) => (failure.errors ? failure : Promise.reject(failure)));
    try {
      const bundle = toBundle(entry, result);
      return await evaluate(bundle, ({ charts }) => (charts[0] as Chart).files(), unprobed(bundle));
    } catch (error) {
      const fault =
        error instanceof HelmgenError ? error : new CliError("UNEXPECTED", String(error), { cause: error });
      const { origin } = fault;
      if (!origin) return fault;
      return relocated(fault, {
        origin: { ...origin, file: relative(folder, origin.file).replaceAll(sep, "/") },
      });
    }
  });
}
