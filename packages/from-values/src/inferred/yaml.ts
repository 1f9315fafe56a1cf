import { FromValuesError } from "../errors.js";

const LINES = Symbol.for("helmgen.from-values.lines");

/** Lines of values.yaml that stand between two values, or with `trailing`, the comment that ends a value's line. */
export interface Lines {
  readonly lines: readonly string[];
  readonly trailing: boolean;
}

/** The lines that a property or item holds, if `yaml` put it there. */
export function linesIn(value: unknown): Lines | undefined {
  return typeof value === "object" && value !== null ? (value as { [LINES]?: Lines })[LINES] : undefined;
}

/** An object keeps only its string keys in order, so each spread needs one that no other has. No output shows it. */
let spreads = 0;

/** Spread into an object or an array, it leaves its lines at that place, and adds nothing to the type. */
class Comment {
  constructor(lines: Lines) {
    Object.assign(this, { [`yaml\`…\` ${++spreads}`]: { [LINES]: lines, toJSON: refuseAsData } });
  }

  [Symbol.iterator](): Iterator<never> {
    return (Object.values(this) as never[]).values();
  }
}

function refuseAsData(): never {
  const reason =
    "a yaml`…` comment can stand only in the objects, arrays and groups that inferred() is given";
  throw new FromValuesError("INVALID_VALUE", reason);
}

/** Whether a value is what `yaml` returned, which was not spread. */
export function isUnspread(value: unknown): boolean {
  return value instanceof Comment;
}

type Tag = (text: TemplateStringsArray, ...values: readonly (string | number)[]) => Comment;

function tag(trailing: boolean): Tag {
  return (parts, ...values) => {
    if (!Array.isArray(parts?.raw))
      throw new FromValuesError("INVALID_VALUE", "yaml is a tag: write ...yaml`# text`");
    // A part with an escape that JavaScript does not know, such as `C:\users`, has only its raw text.
    const text = String.raw({ raw: parts.map((part, index) => part ?? parts.raw[index]) }, ...values);
    const indent = /^[ \t]*/.exec(text)?.[0];
    const lines = text.split("\n").map((line) => line.replace(/^[ \t]+/, ""));
    return new Comment({ trailing, lines: lines.map((line) => line && indent + line) });
  };
}

/**
 * Comment and blank lines of values.yaml, to spread between the defaults that `inferred()` takes. Every line gets the
 * indentation of the first, and indented lines belong to the value before them. `yaml.trailing` ends that value's line.
 *
 * @example
 * const defaults = {
 *   ...yaml`# Number of pods.`,
 *   replicas: 2, ...yaml.trailing`# or more`,
 * };
 */
export const yaml: Tag & { readonly trailing: Tag } = /* @__PURE__ */ Object.assign(tag(false), {
  trailing: tag(true),
});
