import { expect } from "vitest";
import { it } from "./browser.js";

it("converts a Go template as it is typed, and keeps the output of one that does not parse", async ({
  app,
}) => {
  await app.open("Import a template");
  await expect.poll(app.shown).toContain('k8s.resource("Service")');
  expect(await app.problems()).toEqual([]);

  await app.write(
    "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: {{ .Values.title | lower | quote }}\n",
  );
  await expect.poll(app.shown).toContain("fn.lower(values.title)");

  await app.write("kind: ConfigMap\nname: {{ if }}\n");
  await expect.poll(app.problems).toEqual([expect.stringMatching(/^error templates\/service\.yaml:2 /)]);
  expect(await app.shown()).toContain("fn.lower(values.title)");
});
