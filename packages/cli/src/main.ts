import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { build } from "./commands/build.js";
import { check } from "./commands/check.js";
import { diff } from "./commands/diff.js";
import { importCommand } from "./commands/import.js";
import { init } from "./commands/init.js";
import { render } from "./commands/render.js";
import { reportError } from "./report/errors.js";

const program = new Command("helmgen")
  .description("Helm charts written in TypeScript")
  .version(manifest.version)
  .option("--stack", "show the stack trace of an error")
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError("(add --help for usage)")
  .exitOverride()
  .addHelpText(
    "after",
    `
Examples:
  helmgen init web
  helmgen build --out charts/web
  helmgen render --set replicas=3
  helmgen check
  helmgen diff web-1.0.0.tgz chart.ts
  helmgen import charts/web --out web
  helmgen import values.yaml --out values.ts

Exit codes: 0 fine, 1 a fault in the chart or input, 2 wrong usage.`,
  );

for (const addCommand of [init, build, render, check, diff, importCommand]) addCommand(program);

// A reader such as `head` may leave early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    reportError(error, program.opts());
    process.exitCode = 1;
  }
}
