import * as helpers from "./helpers.js";

/** Whether the compiler may choose this name, after the chart's own, for a named template that it adds. */
export function isCompilersName(name: string): boolean {
  return name.startsWith("part.") || Object.values(helpers).some((helper) => name === `util.${helper.name}`);
}
