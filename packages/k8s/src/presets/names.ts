import {
  bind,
  chart,
  define,
  type Expr,
  fallback,
  fn,
  le,
  release,
  str,
  type Text,
  when,
} from "@helmgen/template";
import { DNS_LABEL } from "@helmgen/template/internal";
import { checkName } from "../check-name.js";
import { read, type Settings } from "../input.js";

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

/** `.Chart.Name` is the alias in a subchart, and an alias may have capitals and underscores. */
function lowerCase(name: Text): Expr<string> {
  return fn.replace(fn.lower(name), "_", "-");
}

/** The chart's name or its override, as a label value. */
export function shortName(overrides: Settings<Overrides>): Expr<string> {
  return cut(fallback(read(overrides).nameOverride, chart.name));
}

/** The name of the release's resources. */
export function fullName(overrides: Settings<Overrides>): Text {
  const { nameOverride, fullnameOverride } = read(overrides);
  return bind("name", fallback(nameOverride, chart.name), (name) => {
    const joined = lowerCase(str`${release.name}-${name}`);
    return bind("generated", when(fn.contains(release.name, name), release.name, joined), (generated) =>
      cut(fallback(fullnameOverride, generated)),
    );
  });
}

/** Unlike most names, a Service's has no dots and starts with a letter. */
export function toServiceName(name: Text): Expr<string> {
  return cut(fn.regexReplaceAll(fn.replace(name, ".", "-"), "^[0-9]", "svc-$0"));
}

/** `name`, cut so that `-suffix` fits whole. */
export function withSuffix(name: Text, suffix: string | Expr<string>, maxLength = MAX_LENGTH): Expr<string> {
  if (typeof suffix !== "string") {
    return str`${cut(name, fn.max(1, fn.sub(maxLength - 1, fn.len(suffix))))}-${suffix}`;
  }
  checkName("a suffix", suffix, { ...DNS_LABEL, maxLength: maxLength - 2 });
  return str`${cut(name, maxLength - 1 - suffix.length)}-${suffix}`;
}

const HASH_LENGTH = 8;

/**
 * `name` where it has at most `maxLength` characters. A longer one keeps its start, which names the release, and its
 * end, which names the component, with a hash of the whole between them.
 */
export function shortened(name: string | Expr<string>, maxLength: number): string | Expr<string> {
  if (typeof name === "string" && name.length <= maxLength) return name;
  const kept = Math.floor((maxLength - HASH_LENGTH - 2) / 2);
  const template = define(
    `shortenTo${maxLength}`,
    { name: "" },
    ({ name: whole }) =>
      when(
        le(fn.len(whole), maxLength),
        whole,
        str`${cut(whole, kept)}-${fn.trunc(fn.sha256sum(whole), HASH_LENGTH)}-${cut(whole, -kept)}`,
      ),
    { description: `.name in at most ${maxLength} characters. A hash replaces the middle of a longer one.` },
  );
  return template({ name });
}

/**
 * Any text as a valid name for a container or a volume: in lower case, with `-` for other characters, and cut to 63.
 *
 * @example { name: k8s.dnsLabel(chart.name), image }
 */
export function dnsLabel(text: Text): Expr<string> {
  return cut(fn.regexReplaceAll(fn.lower(text), "[^a-z0-9]", "-"));
}

/**
 * Any text as a valid label value: other characters become `_`, and it is cut to 63. `1.0.0+build` gives
 * `1.0.0_build`.
 *
 * @example k8s.labelValue(values.image.tag)
 */
export function labelValue(text: Text): Expr<string> {
  return cut(fn.regexReplaceAll(text, "[^A-Za-z0-9_.-]", "_"));
}
