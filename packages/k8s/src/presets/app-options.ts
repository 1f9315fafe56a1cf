import { define, type Expr, fallback, type Optional, release } from "@helmgen/template";
import { DNS_LABEL, LABEL_VALUE } from "@helmgen/template/internal";
import { checkName } from "../check-name.js";
import { isExpression } from "../input.js";
import type { Labels } from "./owner.js";

/** What a chart adds to the recommended labels, and where its resources go. */
export interface AppOptions {
  /** For `app.kubernetes.io/version`, in any form. The default is the chart's `appVersion`. */
  readonly version?: string | Expr<string | number | undefined>;
  /** More labels for every resource and pod. They never enter a selector. */
  readonly labels?: Optional<Labels>;
  /** Written as `metadata.namespace` on every namespaced resource. Where it is empty, the release's is. */
  readonly namespace?: string | Expr<string | undefined>;
}

const NAMESPACE = { description: "The namespace of the release's resources." };

/** The namespace that resources name, if the option asks for one. */
export function namespaceFrom(given: AppOptions["namespace"]): string | Expr<string> | undefined {
  if (given === undefined || given === release.namespace) return given as Expr<string> | undefined;
  if (isExpression(given)) return define("namespace", fallback(given, release.namespace), NAMESPACE)();
  checkName("a namespace", given, DNS_LABEL);
  return given;
}

/** Refuses a constant that is no label value. */
export function checkLabels(labels: Optional<Labels>): void {
  if (isExpression(labels)) return;
  for (const [key, value] of Object.entries(labels ?? {}))
    if (typeof value === "string") checkName(`the value of the label ${key}`, value, LABEL_VALUE);
}
