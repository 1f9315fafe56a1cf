import { property, quoted } from "../write/code.js";
import { camelCase, freeName } from "../write/names.js";
import type { ExternalKind, Externals } from "../write/writer.js";
import { namesOfTemplate } from "./layout.js";

/** Declares what the modules need to call the named templates that are Go code, each thing once. */
export class ExternalsModule implements Externals {
  /** What its declarations take from packages. */
  readonly imports = new Set<string>();
  readonly #chartName: string;
  readonly #isTaken: (name: string) => boolean;
  readonly #names = new Map<string, string>();
  /** By the name of each `external()`: its own statement, and then those of its shorthands. */
  readonly #statements = new Map<string, string[]>();

  constructor(chartName: string, isTaken: (name: string) => boolean) {
    this.#chartName = chartName;
    this.#isTaken = isTaken;
  }

  get names(): string[] {
    return [...this.#names.values()];
  }

  get source(): string {
    const statements = [...this.#statements.keys()]
      .sort()
      .flatMap((name) => this.#statements.get(name) ?? []);
    return ["// The named templates that are Go code, in this chart or in another.", ...statements].join(
      "\n",
    );
  }

  declare(template: string, kind: ExternalKind, takesArgument: boolean): string {
    const [wanted, ...others] = namesOfTemplate(template, this.#chartName);
    const types = takesArgument ? `<"${kind}", unknown>` : "";
    this.imports.add("external");
    return this.#export(`external${types}(${quoted(template)}, "${kind}")`, [
      wanted,
      camelCase(wanted, kind === "string" ? "text" : kind),
      ...others,
    ]);
  }

  shorthand(template: string, kind: ExternalKind, key: string, contextKeys: readonly string[]): string {
    const callee = this.declare(template, kind, true);
    const parameter = freeName([camelCase(key), "value"], (name) => name === callee);
    const entries = [
      property(key, parameter),
      ...contextKeys.toSorted().map((each) => property(each, "context")),
    ];
    // The first part of a long name only says which chart it is from.
    const parts = template.split(".");
    const short = parts.length > 2 ? camelCase(...parts.slice(1)) : camelCase(callee, "of");
    this.imports.add("context");
    return this.#export(
      `(${parameter}: unknown) => ${callee}({${entries.join(", ")}})`,
      [short, camelCase(short, key)],
      callee,
    );
  }

  #export(value: string, wanted: readonly [string, ...string[]], below?: string): string {
    const known = this.#names.get(value);
    if (known) return known;
    const name = freeName(wanted, (one) => this.#isTaken(one) || this.names.includes(one));
    this.#names.set(value, name);
    const owner = below ?? name;
    this.#statements.set(owner, [...(this.#statements.get(owner) ?? []), `export const ${name} = ${value};`]);
    return name;
  }
}
