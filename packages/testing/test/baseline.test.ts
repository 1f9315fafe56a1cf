import { readFileSync } from "node:fs";
import { join } from "node:path";
import { thrown, withFolder } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { Baseline } from "../src/ci/baseline.js";

const fault = (line, text, field, code = "UNKNOWN_FIELD") => ({
  code,
  message: `line ${line} is wrong`,
  site: { template: "templates/a.yaml", generated: { line, text }, path: [] },
  field,
});
const report = (faults, chart = "web") => ({ chart, faults, warnings: [], branches: [], renders: 1 });
const OLD = [fault(3, "portz: 1", "spec.ports[0].portz"), fault(9, "{{ toYaml . }}", "spec.a")];

const withBaseline = (use) =>
  withFolder({}, (folder) => {
    const file = join(folder, "ci/accepted.json");
    expect(new Baseline(file, true).apply(report(OLD)).faults).toEqual([]);
    return use(file);
  });

test("accepts a fault whose line has moved, and no other", () =>
  withBaseline((file) => {
    const moved = [fault(30, "portz:   1", "spec.ports[2].portz"), fault(1, "{{ toYaml . }}", "spec.a")];
    const added = [
      fault(31, "portz: 1", "spec.ports[3].portz"),
      fault(1, "{{ toYaml . }}", "spec.b"),
      fault(1, "{{ toYaml . }}", "spec.a", "INVALID_FIELD"),
    ];
    const { faults, warnings } = new Baseline(file).apply(report([...moved, ...added]));
    expect(faults).toEqual(added);
    expect(warnings).toEqual([{ code: "FAULTS_ACCEPTED", message: `${file} accepts 2 faults` }]);
  }));

test("tells of an entry that no longer occurs", () =>
  withBaseline((file) => {
    expect(new Baseline(file).apply(report(OLD.slice(1))).warnings[0]).toEqual({
      code: "BASELINE_STALE",
      message: `UNKNOWN_FIELD in templates/a.yaml (portz: 1) no longer occurs; update ${file}`,
    });
  }));

test("charts that share a file keep their own entries", () =>
  withBaseline((file) => {
    expect(new Baseline(file).apply(report(OLD, "api"))).toEqual(report(OLD, "api"));
    new Baseline(file, true).apply(report(OLD.slice(1), "api"));
    const { version, accepted } = JSON.parse(readFileSync(file, "utf8"));
    expect([version, accepted.map(({ chart }) => chart)]).toEqual([1, ["api", "web", "web"]]);
  }));

test.each([
  ["a: 1", /is not JSON/],
  ['{ "name": "web" }', /is no baseline/],
  ['{ "version": 2 }', /has format version 2, and this helmgen reads 1/],
  ['{ "version": 1, "accepted": [null] }', /has no text for accepted\[0\].chart/],
])("neither reads nor replaces %s", (text, message) =>
  withFolder({ file: text }, (folder) => {
    const error = thrown(() => new Baseline(join(folder, "file"), true));
    expect(error).toMatchObject({ code: "INVALID_BASELINE", message: expect.stringMatching(message) });
  }),
);
