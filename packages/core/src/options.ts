import { CoreError, describe } from "./errors.js";
import { checkPlugin, type Plugin } from "./plugin.js";

/** How a tree is written. */
export interface EncoderOptions {
  /** Columns per level; less than 2 counts as 2. Defaults to 2. */
  readonly indent?: number | undefined;
  /** The longest comment line, indentation included. Defaults to 80. */
  readonly wrap?: number | undefined;
  /** Blank lines around nodes that have a comment or a block. Defaults to `false`. */
  readonly emptyLines?: boolean | undefined;
  /** `true`: `---` before every document; `false`: never; unset: between documents. */
  readonly separator?: boolean | undefined;
  /** Indent a list's dashes under its key. Defaults to `false`. */
  readonly indentLists?: boolean | undefined;
  /** `false` writes plain YAML: `{{` is left alone, and a block is an error. Defaults to `true`. */
  readonly template?: boolean | undefined;
  /** Comment strategies and transforms. */
  readonly plugins?: readonly Plugin[] | undefined;
}

/** Options with their defaults filled in. */
export type Settings = {
  readonly [Name in Exclude<keyof EncoderOptions, "separator">]-?: NonNullable<EncoderOptions[Name]>;
} & { readonly separator: boolean | undefined };

export const DEFAULTS: Settings = {
  indent: 2,
  wrap: 80,
  emptyLines: false,
  separator: undefined,
  indentLists: false,
  template: true,
  plugins: [],
};

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const RULES: Record<keyof EncoderOptions, Rule> = {
  indent: [(value) => Number.isInteger(value) && (value as number) <= 64, "a whole number up to 64"],
  wrap: [(value) => (Number.isInteger(value) || value === Infinity) && (value as number) > 0, "1 or more"],
  emptyLines: FLAG,
  separator: FLAG,
  indentLists: FLAG,
  template: FLAG,
  plugins: [Array.isArray, "an array"],
};

/** Checks `options` and lays them over `base`. An option given as `undefined` goes back to its default. */
export function applyOptions(base: Settings, options: EncoderOptions = {}): Settings {
  const refuse = (reason: string): never => {
    throw new CoreError("INVALID_OPTION", reason);
  };
  if (typeof options !== "object" || options === null)
    refuse(`options must be an object, got ${describe(options)}`);

  const settings = { ...base };
  for (const [name, value] of Object.entries(options) as [keyof EncoderOptions, unknown][]) {
    if (!Object.hasOwn(RULES, name))
      refuse(`no option "${name}"; there are ${Object.keys(RULES).join(", ")}`);
    const [accepts, expected] = RULES[name];
    if (value !== undefined && !accepts(value)) refuse(`${name} must be ${expected}, got ${describe(value)}`);
    Object.assign(settings, { [name]: value ?? DEFAULTS[name] });
  }
  settings.plugins.forEach(checkPlugin);
  return { ...settings, indent: Math.max(2, settings.indent) };
}
