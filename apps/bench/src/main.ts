import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Figure, Suite } from "./measure.js";

// Each file in suites/ is a suite, and is loaded only if it is to run.
const folder = new URL("suites/", import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.js$/, ""));
const asked = process.argv.slice(2);

const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No suite "${unknown}". There are: ${known.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : known) {
  const { suite }: { suite: Suite } = await import(new URL(`${name}.js`, folder).href);
  console.log(`\n${name}`);
  for (const figure of await suite()) report(figure);
}

function report({ name, value, unit = "×", atLeast, atMost }: Figure): void {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bounds = [
    atLeast !== undefined && `at least ${atLeast}`,
    atMost !== undefined && `at most ${atMost}`,
  ];
  const target = bounds.filter(Boolean).join(", ");
  const verdict = target && `  (${target}${met ? "" : ": MISSED"})`;
  console.log(`  ${name.padEnd(72)}${value.toFixed(2).padStart(8)} ${unit}${verdict}`);
  if (!met) process.exitCode = 1;
}
