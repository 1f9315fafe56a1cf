import { pathFault } from "../paths.js";
import { checkDependencies } from "./dependencies.js";
import { chartName, email, ignorePattern, looseVersion, range, url, version, website } from "./formats.js";
import {
  anything,
  flag,
  listOf,
  oneOf,
  type Rule,
  recordOf,
  refuse,
  rule,
  shape,
  text,
  word,
} from "./rules.js";
import type { ChartOptions, Metadata } from "./types.js";

/** In the order of Chart.yaml. */
export const METADATA: Record<keyof Metadata, Rule> = {
  name: chartName,
  description: text,
  type: oneOf(["application", "library"]),
  version,
  appVersion: text,
  kubeVersion: range,
  keywords: listOf(text),
  home: text,
  sources: listOf(url),
  maintainers: listOf(shape({ name: word, email, url: website }, ["name"])),
  icon: url,
  deprecated: flag,
  annotations: recordOf(text),
};

/** What Helm's loader asks of the fields of which its lint asks more. */
const UNLINTED: Partial<typeof METADATA> = {
  version: looseVersion,
  sources: listOf(text),
  maintainers: listOf(shape({ name: text, email: text, url: text })),
  icon: text,
};

/** Files by name, where each name must fit `pattern`. */
function folder(content: Rule, pattern?: RegExp, advice = ""): Rule {
  return recordOf((value, path) => {
    const name = path.at(-1) as string;
    const fault = pathFault(name);
    if (fault) refuse(path, `this path ${fault}`);
    if (pattern?.test(name) === false) refuse(path, advice);
    content(value, path);
  });
}

function unlessFalse(check: Rule): Rule {
  return (value, path) => value === false || check(value, path);
}

const tree = rule(
  (value) => typeof value === "object" && value !== null,
  "a resource or an array of them; the source of a template goes in raw()",
);

const OPTIONS: Record<keyof ChartOptions, Rule> = {
  ...METADATA,
  values: anything,
  templates: folder(
    tree,
    /^(?!\.|_helmgen\.tpl$).*\.(?:ya?ml|tpl)$/,
    'a template\'s name ends in .yaml, .yml or .tpl, does not start with ".", and is not _helmgen.tpl; ' +
      "give NOTES.txt as `notes`",
  ),
  notes: anything,
  definitions: listOf(rule((value) => typeof value === "function", "the result of define(), not called")),
  crds: folder(anything, /\.ya?ml$/, "a CRD's name ends in .yaml or .yml"),
  files: folder(
    rule(
      (value) => (typeof value === "string" ? value.isWellFormed() : value instanceof Uint8Array),
      "text or a Uint8Array",
    ),
  ),
  dependencies: checkDependencies,
  readme: unlessFalse(text),
  helmignore: unlessFalse(listOf(ignorePattern)),
  lint: flag,
  literals: listOf(
    rule((value) => typeof value === "string" || value instanceof RegExp, "a string or a RegExp"),
  ),
  encoder: shape({ indent: anything, wrap: anything, emptyLines: flag, separator: flag, indentLists: flag }),
  plugins: listOf(
    rule((value) => typeof value === "object" && value !== null, "a plugin; call the function that makes it"),
  ),
};

/** Refuses options that would give a chart which Helm rejects, or one which does not do what they say. */
export function checkOptions(options: ChartOptions): void {
  shape({ ...OPTIONS, ...(options?.lint === false && UNLINTED) }, ["name", "version"])(options, []);
  if (options.type !== "library") return;
  const ignored = Object.keys(options.templates ?? {}).find((name) => !/(?:^|\/)_[^/]*$/.test(name));
  if (ignored || options.notes !== undefined) {
    const path = ignored ? ["templates", ignored] : ["notes"];
    refuse(path, "Helm renders nothing of a library; list its named templates in `definitions`");
  }
}
