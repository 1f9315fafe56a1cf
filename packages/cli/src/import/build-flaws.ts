import type { HelmgenError } from "@helmgen/core";
import type { ImportedChart } from "@helmgen/from-chart";
import { type Flaw, SCHEMA } from "./fallbacks.js";
import type { TypeFault } from "./typecheck.js";

/** Traces a failed build to a template, by the path of its error or else by the line that threw. */
export function buildFlaw({ path, origin, reason }: HelmgenError, imported: ImportedChart): Flaw {
  let [folder, rest] = ["", path];
  for (; rest[0] === "charts"; rest = rest.slice(2)) folder += `charts/${rest[1]}/`;
  const [option, name] = rest;
  const ofPath = { templates: `${folder}templates/${name}`, notes: `${folder}templates/NOTES.txt` }[
    String(option)
  ];
  const module = origin?.file ?? "";
  const atLine = templatesAt(module, origin?.line ?? 0, imported);
  const onPath = path.flatMap((step) => /^define\((.+)\)$/.exec(String(step))?.[1] ?? []).at(-1);
  const isOfValues = option === "values" || /(?:^|\/)(?:values|schema)\.ts$/.test(module);
  return {
    key: JSON.stringify([path, module, reason]),
    reason: `its TypeScript does not build: ${reason}`,
    named: [
      ...atLine.named,
      ...namedCalled(onPath, imported.report.templates),
      ...(isOfValues ? [SCHEMA] : []),
    ],
    file: ofPath ?? atLine.file,
  };
}

/** Traces what the type checker refuses to a template. A fault in any other module has no Go code to fall back on. */
export function typeFlaws({ file, line, message }: TypeFault, imported: ImportedChart): Flaw[] {
  const place = templatesAt(file, line, imported);
  if (place.named.length === 0 && !place.file) return [];
  const cause = message.length > LONGEST_CAUSE ? `${message.slice(0, LONGEST_CAUSE)}…` : message;
  return [
    { ...place, key: JSON.stringify(["types", place]), reason: `tsc refuses its TypeScript: ${cause}` },
  ];
}

const LONGEST_CAUSE = 160;

/** The templates that a line of a module was written from. */
function templatesAt(
  module: string,
  line: number,
  { files, report }: ImportedChart,
): Pick<Flaw, "named" | "file"> {
  const inModule = report.templates.filter(({ file }) => stemOf(file) === stemOf(module));
  // A line belongs to the first export that ends after it, as constants stand above the one that uses them.
  const source = String(files.get(module) ?? "");
  const offset = source.split("\n", Math.max(0, line - 1)).join("\n").length;
  const own = [...source.matchAll(/^export const \w+ = (?:define\(\s*"([^"]+)")?.*?;$/gms)].find(
    (match) => match.index + match[0].length > offset,
  );
  return { named: namedCalled(own?.[1], inModule), file: inModule.find(({ kind }) => kind !== "named")?.id };
}

/** The named templates for which `define()` is given this name. */
function namedCalled(name: string | undefined, templates: ImportedChart["report"]["templates"]): string[] {
  const isMeant = (id: string): boolean => id === name || id.endsWith(`.${name}`);
  return templates.flatMap(({ id, kind }) =>
    name !== undefined && kind === "named" && isMeant(id) ? id : [],
  );
}

/** What a template's path and that of its module have in common. */
function stemOf(path: string): string {
  return path.replace(/\.\w+$|(?<=\/)_/g, "").toLowerCase();
}
