import type { HelmgenError } from "@helmgen/core";
import type { ImportedChart } from "@helmgen/from-chart";
import { type Flaw, SCHEMA } from "./fallbacks.js";

/** Traces a failed build to a template, by the path of its error or else by the line that threw. */
export function buildFlaw({ path, origin, reason }: HelmgenError, { files, report }: ImportedChart): Flaw {
  const flaw = {
    key: JSON.stringify([path, origin?.file, reason]),
    reason: `its TypeScript does not build: ${reason}`,
  };
  let [folder, rest] = ["", path];
  for (; rest[0] === "charts"; rest = rest.slice(2)) folder += `charts/${rest[1]}/`;
  const [option, name] = rest;
  const ofPath = { templates: `${folder}templates/${name}`, notes: `${folder}templates/NOTES.txt` }[
    String(option)
  ];

  const module = origin?.file ?? "";
  const above = String(files.get(module) ?? "").split("\n", (origin?.line ?? 0) + 1);
  const defined = [...above.join("\n").matchAll(/\bdefine\(\s*"([^"]+)"/g)].at(-1)?.[1];
  const inModule = report.templates.filter(({ file }) => stemOf(file) === stemOf(module));
  const named = report.templates.flatMap((template) => {
    const isCalled = (word: unknown): boolean => template.id === word || template.id.endsWith(`.${word}`);
    const isMeant =
      (inModule.includes(template) && isCalled(defined)) || (option === "definitions" && isCalled(name));
    return template.kind === "named" && isMeant ? template.id : [];
  });
  if (option === "values" || /(?:^|\/)(?:values|schema)\.ts$/.test(module)) named.push(SCHEMA);
  return { ...flaw, named, file: ofPath ?? inModule.find(({ kind }) => kind !== "named")?.id };
}

/** What a template's path and that of its module have in common. */
function stemOf(path: string): string {
  return path.replace(/\.\w+$|(?<=\/)_/g, "").toLowerCase();
}
