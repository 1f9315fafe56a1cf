import { HelmgenError } from "@helmgen/core";
import { walk } from "@helmgen/template/internal";
import { parse } from "@helmgen/template/syntax";

/** What a template passes to `.Capabilities.APIVersions.Has`, as far as that is fixed. */
export function askedApis(source: string): string[] {
  if (!source.includes(".Has")) return [];
  try {
    return [...walk(parse(source))].flatMap((node) => {
      const [method, api] = node.kind === "command" ? node.args : [];
      const isQuestion = method && "fields" in method && method.fields.at(-1) === "Has";
      return isQuestion && api?.kind === "string" ? [api.value] : [];
    });
  } catch (error) {
    // Helm reports a template that does not parse.
    if (error instanceof HelmgenError) return [];
    throw error;
  }
}
