import { cpSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { parseAllDocuments } from "yaml";
import { project } from "./project.js";

/** What `helmgen init web` and `helmgen build --out built` wrote at commit f67579f. Never edit it. */
const RELEASED = join(import.meta.dirname, "fixtures/released");

const EVERYTHING_ON = "ingress.enabled=true,httpRoute.enabled=true,autoscaling.enabled=true,podLabels.a=b";

it("rebuilds a chart of release 1.0.0 in place, without force, and Helm renders the same", () => {
  const { run, folder } = project();
  cpSync(RELEASED, folder, { recursive: true });
  const renders = () =>
    helms().flatMap((helm) =>
      [[], ["--set", EVERYTHING_ON]].map((flags) =>
        parseAllDocuments(helm.run(["template", "shop", "built", ...flags], folder)).map((each) =>
          each.toJS(),
        ),
      ),
    );
  const before = renders();

  expect(run(["build", "--out", "built", "--check"]).status).toBe(1);
  expect(run(["build", "--out", "built"])).toMatchObject({ status: 0 });
  expect(run(["build", "--out", "built", "--check"]).status).toBe(0);
  expect(renders()).toEqual(before);
});
