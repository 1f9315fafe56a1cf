import type { JsonSchema } from "@helmgen/template";
import type { ValuePath } from "../conversion.js";
import { nameFor } from "../evaluate/names.js";
import { type Accumulator, implies, type Loop, type Value, type Variable } from "../evaluate/values.js";
import type { Planned } from "../plan/plan.js";
import type { Structures } from "../plan/structures.js";
import { giveUp } from "../unconvertible.js";
import { type Code, NOTHING } from "./code.js";
import { camelCase, freeName, singular } from "./names.js";
import { compilerType, optionsOf, type Type } from "./types.js";
import { minorVariables } from "./variables.js";

/** A named template of the chart that has become a `define()`. */
export interface Definition {
  readonly planned: Planned;
  readonly name: string;
  readonly type: Type;
}

export type ExternalKind = "string" | "list" | "map";

/** Gives the names under which TypeScript calls the named templates that are Go code. */
export interface Externals {
  /** That of an `external()`. */
  declare(template: string, kind: ExternalKind, takesArgument: boolean): string;
  /** That of a function of one value, which it passes under `key`, with Helm's context under each of `contextKeys`. */
  shorthand(template: string, kind: ExternalKind, key: string, contextKeys: readonly string[]): string;
}

/** What is the same for all units of a chart. */
export interface ChartContext {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly structures: Structures;
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly externals: Externals;
  /** Whether a name is that of some module's export. */
  isExported(name: string): boolean;
}

/** The body of a module or a callback. */
interface Frame {
  readonly loop?: Loop;
  readonly names: Set<string>;
  readonly statements: string[];
  readonly known: Map<Value | string, Code>;
  readonly read: Set<Code>;
}

/** The most expressions in one unit. Values that share their parts can double at each step when they are spelt out. */
const MOST_EXPRESSIONS = 100_000;

/** The state of writing one unit: the names in reach, and what it has needed so far. */
export class Writer {
  readonly chart: ChartContext;
  /** The names that it takes from packages and other modules. */
  readonly imports = new Set<string>();
  readonly untyped: ValuePath[] = [];
  /** Why it has Go code in some expressions. */
  readonly reasons = new Set<string>();
  readonly top = newFrame();
  /** The variables that are read once on the way to another, and need no name. */
  readonly passing: ReadonlySet<Variable>;
  /** The variables that nothing reads but later assignments to the same name. */
  readonly superseded: ReadonlySet<Variable>;
  readonly #owner: string;
  readonly #moduleNames: ReadonlySet<string>;
  readonly #frames = [this.top];
  #premises: readonly Value[] = [];
  #expressions = 0;

  /** `owner` is the name of the unit's export, and `moduleNames` are those that other units of its module have taken. */
  constructor(chart: ChartContext, planned: Planned, owner: string, moduleNames: ReadonlySet<string>) {
    ({ passing: this.passing, superseded: this.superseded } = minorVariables(planned));
    this.chart = chart;
    this.#owner = owner;
    this.#moduleNames = moduleNames;
  }

  use(name: string): string {
    this.imports.add(name.split(".")[0] as string);
    return name;
  }

  /** A call of an imported function. */
  call(name: string, args: readonly (Code | string)[], type: Type, form?: Code["form"]): Code {
    const texts = args.map((arg) => (typeof arg === "string" ? arg : arg.text));
    return { text: `${this.use(name)}(${texts.join(", ")})`, type, form };
  }

  count(): void {
    if (++this.#expressions > MOST_EXPRESSIONS) giveUp("it is too large when its variables are spelt out");
  }

  /** Has TypeScript take the values among `type` for `any`, unless their own types are of these kinds. */
  loosen(type: Type, ...unless: readonly Type["kind"][]): void {
    for (const option of optionsOf(type)) {
      const own = option.kind === "declared" && compilerType(option);
      if (own && option.path && !unless.includes(own.kind)) this.untyped.push(option.path);
    }
  }

  /** Writes what stands where a condition holds. */
  where(condition: Value, write: () => Code): Code {
    return this.#given([...this.#premises, condition], write);
  }

  /** Whether the conditions around this place show that a value is true. */
  knows(value: Value): boolean {
    return this.#premises.some((premise) => implies(premise, value));
  }

  get loop(): Loop | undefined {
    return this.#frames.at(-1)?.loop;
  }

  /** The `const` for a variable, which is declared where it is first read, in the callback of its loop. */
  constant(variable: Variable, write: () => Code): Code {
    const frame = variable.loop ? this.#frameOf(variable.loop) : this.top;
    const known = frame.known.get(variable);
    if (known) return known;
    const code = this.#given([], write);
    const text = this.#declare(frame, camelCase(variable.name));
    frame.statements.push(`const ${text} = ${code.text};`);
    frame.known.set(variable, { ...code, text });
    return { ...code, text };
  }

  /** Declares a parameter of the unit. */
  parameter(key: string, type: Type): Code {
    const code: Code = { text: this.#declare(this.top, key), type, form: "reference" };
    this.top.known.set(key, code);
    return code;
  }

  /** The parameter of the unit or of a loop's callback that stands for something. */
  read(key: string | Accumulator, loop?: Loop): Code {
    const holder = (frame: Frame): boolean => frame.known.has(key);
    const frame = loop
      ? this.#frameOf(loop)
      : typeof key === "string"
        ? this.top
        : this.#frames.findLast(holder);
    const code = frame?.known.get(key) ?? giveUp("a loop prints a variable that it also changes");
    frame?.read.add(code);
    return code;
  }

  /** The arrow function for a round of a loop. It takes the parameters that its body reads, and is `NOTHING` if its body is. */
  callback(
    loop: Loop,
    types: { item: Type; key: Type },
    body: () => Code,
    result?: [Accumulator, Type],
  ): Code {
    const frame = newFrame(loop);
    this.#frames.push(frame);
    const declare = (key: string | Accumulator, name: string, type: Type): Code => {
      const code: Code = { text: this.#declare(frame, camelCase(name)), type, form: "reference" };
      frame.known.set(key, code);
      return code;
    };
    const parameters = [
      ...(result ? [declare(result[0], result[0].name, result[1])] : []),
      declare("item", loop.itemName || singular(nameFor(loop.over)), types.item),
      declare("key", loop.keyName || "key", types.key),
    ];
    const code = body();
    this.#frames.pop();
    if (code === NOTHING) return NOTHING;
    const names = parameters
      .slice(0, parameters.findLastIndex((one) => frame.read.has(one)) + 1)
      .map((one) => (frame.read.has(one) ? one.text : `_${one.text}`));
    return { text: arrow(names.join(", "), frame.statements, code.text), type: code.type };
  }

  /** Whether a `const` or a parameter in reach has this name. */
  hasName(name: string): boolean {
    return this.#frames.some(({ names }) => names.has(name));
  }

  #given(premises: readonly Value[], write: () => Code): Code {
    const outer = this.#premises;
    this.#premises = premises;
    const code = write();
    this.#premises = outer;
    return code;
  }

  #frameOf(loop: Loop): Frame {
    return (
      this.#frames.findLast((frame) => frame.loop === loop) ??
      giveUp("it reads an item of a loop after its end")
    );
  }

  #declare(frame: Frame, wanted: string): string {
    const isTaken = (name: string): boolean =>
      this.chart.isExported(name) || this.#moduleNames.has(name) || this.hasName(name);
    const qualified = frame === this.top ? camelCase(this.#owner, wanted) : camelCase("current", wanted);
    const name = freeName([wanted, camelCase(wanted, "value"), qualified], isTaken);
    frame.names.add(name);
    return name;
  }
}

function newFrame(loop?: Loop): Frame {
  return { ...(loop && { loop }), names: new Set(), statements: [], known: new Map(), read: new Set() };
}

export function arrow(parameters: string, statements: readonly string[], result: string): string {
  if (statements.length === 0) return `(${parameters}) => (${result})`;
  return `(${parameters}) => {\n${statements.join("\n")}\nreturn (${result});\n}`;
}
