/** What Helm's message says of a render that failed. */
export interface Failure {
  /**
   * `refused`: the author's `fail` or `required`. `schema`: values.schema.json rejects the values. `yaml`: the output
   * does not parse. `template`: an action failed. `other`: nothing to do with a template.
   */
  readonly cause: "refused" | "schema" | "yaml" | "template" | "other";
  /** The template lines that it names, innermost first, by their path in the chart. */
  readonly frames: readonly { readonly template: string; readonly line: number | undefined }[];
}

const FILE = String.raw`[^\s/("]+/((?:charts/[^\s/]+/)*templates/[^\n:"]+)`;
const FRAME = new RegExp(`${FILE}:(\\d+)`, "g");
const UNPARSED = new RegExp(`^YAML parse error on ${FILE}:`);

/** Reads the messages of both Helm 3 and Helm 4. */
export function readFailure(message: string): Failure {
  const [, unparsed] = UNPARSED.exec(message) ?? [];
  if (unparsed) return { cause: "yaml", frames: [{ template: unparsed, line: undefined }] };
  if (message.startsWith("values don't meet the specifications")) return { cause: "schema", frames: [] };

  const frames = [...message.matchAll(FRAME)].map(([, template = "", line]) => ({
    template,
    line: Number(line),
  }));
  if (message.startsWith("execution error at (")) return { cause: "refused", frames: frames.slice(0, 1) };
  return { cause: frames.length > 0 ? "template" : "other", frames: frames.reverse() };
}
