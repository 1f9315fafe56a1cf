// Compares each entry's public declarations with its report in api/. With --update, writes the reports.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publicPackages, root } from "./packages.mjs";

const update = process.argv.includes("--update");
const reportFolder = join(root, "api");
mkdirSync(reportFolder, { recursive: true });

for (const { name, folder, manifest } of publicPackages()) {
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    if (!target.import || subpath === "./internal") continue;
    const report = name + subpath.slice(1).replace("/", "-");
    if (compare(folder, join(folder, target.import.types), report)) continue;
    console.error(
      `api/${report}.api.md is out of date. If the change breaks no program, run "pnpm api --update".`,
    );
    process.exitCode = 1;
  }
}

function compare(folder, entry, reportFileName) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { extends: "./tsconfig.json", files: [entry], include: [] } },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder,
        reportTempFolder: join(root, "node_modules/.cache/api"),
        // A type that is not exported still shapes the signatures that use it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: "none" } } },
    },
  });
  const result = Extractor.invoke(config, { localBuild: update });
  return result.errorCount === 0 && (update || !result.apiReportChanged);
}
