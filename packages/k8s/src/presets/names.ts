import { bind, chart, type Expr, fallback, fn, release, str, type Text, when } from "@helmgen/template";
import { read, type Settings } from "../input.js";
import { checkName, DNS_LABEL } from "../syntax.js";

// A cluster cannot rename what it runs, so what these functions give may never change.

const MAX_LENGTH = 63;

/** The values that change an app's names. */
export interface Overrides {
  nameOverride?: string;
  fullnameOverride?: string;
}

/** A cut may end on a separator, and a name may not. */
function cut(name: Text, length: number | Expr<number> = MAX_LENGTH): Expr<string> {
  return fn.trimAll(fn.trunc(name, length), "-_.");
}

export function shortName(overrides: Settings<Overrides>): Expr<string> {
  return cut(fallback(read(overrides).nameOverride, chart.name));
}

export function fullName(overrides: Settings<Overrides>): Text {
  const { nameOverride, fullnameOverride } = read(overrides);
  const generated = bind("name", fallback(nameOverride, chart.name), (name) =>
    when(fn.contains(release.name, name), cut(release.name), cut(str`${release.name}-${name}`)),
  );
  return when(fullnameOverride, cut(fullnameOverride), generated);
}

/** Unlike most names, a Service's has no dots and starts with a letter. */
export function toServiceName(name: Text): Expr<string> {
  return cut(fn.regexReplaceAll(fn.replace(name, ".", "-"), "^[0-9]", "svc-$0"));
}

export function withSuffix(name: Text, suffix: string | Expr<string>, maxLength = MAX_LENGTH): Expr<string> {
  if (typeof suffix !== "string") {
    return str`${cut(name, fn.max(1, fn.sub(maxLength - 1, fn.len(suffix))))}-${suffix}`;
  }
  checkName("a suffix", suffix, { ...DNS_LABEL, maxLength: maxLength - 2 });
  return str`${cut(name, maxLength - 1 - suffix.length)}-${suffix}`;
}

/**
 * Any text as a valid label value: other characters become `_`, and it is cut to 63.
 *
 * @example k8s.labelValue(values.image.tag)
 */
export function labelValue(text: Text): Expr<string> {
  return cut(fn.regexReplaceAll(text, "[^A-Za-z0-9_.-]", "_"));
}
