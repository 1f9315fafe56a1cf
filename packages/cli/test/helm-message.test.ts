import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { withoutPlaces } from "../src/check/helm-message.js";

describe.each(helms())("Helm $version", (helm) => {
  test.each([
    [
      '{{ define "a" }}{{ .Values.a.b }}{{ end }}{{ include "a" . }}',
      ".Values.a.b: nil pointer evaluating interface {}.b",
    ],
    ["a: 1\n  b: 2", "Helm cannot read the output as YAML: mapping values are not allowed in this context"],
    ["{{ nothing }}", 'function "nothing" not defined'],
  ])("keeps the cause of the error in %j", (text, cause) => {
    const { message } = thrown(() => helm.template({ "templates/a.yaml": text }));
    expect(withoutPlaces(message.replace(/^Error: |\s*Use --debug.*/gs, ""))).toBe(cause);
  });
});
