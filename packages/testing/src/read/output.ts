import { remember } from "../data.js";
import { type Parsed, readYaml } from "./yaml.js";

/** One document of Helm's output. */
export interface Rendered extends Parsed {
  /** The path in the chart of the template that made it. */
  readonly template: string;
  /** The text that its offsets count in. */
  readonly text: string;
}

/** Reads the output of `helm template`. Most documents recur from render to render, so `known` keeps them. */
export function readOutput(output: string, known = new Map<string, Parsed[]>()): Rendered[] {
  return splitOutput(output).flatMap(({ template, text }) =>
    remember(known, text, () => readYaml(text)).map((parsed) => ({ ...parsed, template, text })),
  );
}

/** Each text that Helm printed under the name of its template. */
export function splitOutput(output: string): Pick<Rendered, "template" | "text">[] {
  const [, ...parts] = output.split(/(?<=^|\n)---\n# Source: [^/\n]+\/(.*)\n/);
  return parts.flatMap((text, index) => (index % 2 === 0 ? [] : { template: parts[index - 1] ?? "", text }));
}
