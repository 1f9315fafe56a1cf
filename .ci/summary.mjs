// Prints the closing line of a CI run from the test reports and the number of failed steps.
import { readdirSync, readFileSync } from "node:fs";

const names = readdirSync(".reports").filter((name) => name.endsWith(".json"));
const reports = names.map((name) => JSON.parse(readFileSync(`.reports/${name}`, "utf8")));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);

// A report that is not a success also failed its step, which must not count a second time.
const countedSteps = reports.filter((report) => report.numFailedTests > 0).length;
const passed = total("numPassedTests");
const failed = total("numFailedTests") + Math.max(0, Number(process.argv[2]) - countedSteps);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
