import type { ConvertedTemplates, TemplateInput, ValueUse } from "./conversion.js";
import { readUnits } from "./read/units.js";

export type * from "./conversion.js";

/** Converts a chart's templates. It throws only for a template that does not parse. */
export async function convertTemplates({ files }: TemplateInput): Promise<ConvertedTemplates> {
  const units = readUnits(files);
  return {
    modules: new Map(),
    templates: [],
    definitions: [],
    kept: new Map([...files].filter(([path]) => path.startsWith("templates/"))),
    units: [...units.definitions, ...units.files].map(({ id, kind, file, calls }) => ({
      id,
      kind,
      file,
      calls,
      state: "kept",
      reasons: ["nothing converts it"],
    })),
    untyped: [],
  };
}

/** How a chart's templates use its values. */
export function valueUses(_: Pick<TemplateInput, "name" | "files">): ValueUse[] {
  return [];
}
