import { delimiter } from "node:path";
import { describe, expect, it } from "vitest";
import { CURRENT, chosenBinaries, findBinaries } from "../src/binaries.js";
import { helms, oldestHelm } from "../src/index.js";

it("takes the Helms that $TEST_HELMS lists", () => {
  const all = [oldestHelm(), ...helms()].map(({ path, version }) => ({ path, version }));
  expect(chosenBinaries({ TEST_HELMS: all.map(({ path }) => path).join(delimiter) })).toEqual(all);
  expect(chosenBinaries({})).toBeUndefined();
});

describe("on another platform", () => {
  it("takes $HELM_BIN", () => {
    const { path, version } = helms()[0];
    expect(findBinaries(CURRENT, "darwin-arm64", { HELM_BIN: path })).toEqual([{ path, version }]);
  });

  it("says how to get Helm when there is none", () => {
    expect(() => findBinaries(CURRENT, "darwin-arm64", { PATH: "" })).toThrow(/Install it .* set HELM_BIN/);
  });
});

describe.each([oldestHelm(), ...helms()])("Helm $version", (helm) => {
  it("is the version that it claims", () => {
    expect(helm.run(["version", "--short"])).toContain(`v${helm.version}`);
  });

  it("reads documents by its own rules", () => {
    const files = { "templates/a.yaml": "a: {{ .Values.a }}\n---\n# nothing\n---\nb: 0755\n" };
    expect(helm.render(files, { values: { a: "no" } })).toEqual({
      "templates/a.yaml": [{ a: false }, { b: 493 }],
    });
  });

  it("reads what it printed, though a second rendering would differ or fail", () => {
    const counting = 'count: {{ get (set .Values "n" (add1 .Values.n)) "n" }}\n';
    const once = '{{ if .Values.seen }}{{ fail "twice" }}{{ end }}{{ $_ := set .Values "seen" true }}b: 2\n';
    const files = { "templates/a.yaml": counting, "templates/c.yaml": "c: 3\n" };
    const expected = { "templates/a.yaml": [{ count: 1 }], "templates/c.yaml": [{ c: 3 }] };
    expect(helm.render(files)).toEqual(expected);
    expect(helm.render({ ...files, "templates/b.yaml": once })).toEqual({
      ...expected,
      "templates/b.yaml": [{ b: 2 }],
    });
  });

  it("refuses a repeated key, which Helm lets through", () => {
    expect(() => helm.render({ "templates/a.yaml": "a: 1\na: 2\n" })).toThrow(/must be unique/);
  });
});
