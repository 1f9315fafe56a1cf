import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { chartFiles } from "./chart.js";

/** Tests that each case, `[tree, expected]`, renders as expected under `given`, all in one run of each Helm. */
export function rendersAs(title, values, given, cases) {
  describe.each(helms())(`${title}, on Helm $version`, (helm) => {
    const files = chartFiles(values, { ...Object.values(cases).map(([it]) => ({ first: 1, it })) });
    let rendered = null;
    it.each(Object.keys(cases).map((name, index) => [name, index]))("%s", (name, index) => {
      rendered ??= helm.render(files, { values: given });
      const path = `templates/${index}.yaml`;
      expect(rendered[path], files[path]).toEqual([{ first: 1, it: cases[name][1] }]);
    });
  });
}
