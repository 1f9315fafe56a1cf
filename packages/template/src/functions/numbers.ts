import { INTEGER, NUMBER } from "../model/types.js";
import type { Expr } from "../typing/forms.js";
import type { HelmFunction } from "./entry.js";
import { expose, invoke, type NumberInput } from "./expose.js";
import { numberOf, onNumbers } from "./models.js";

type OfMany = (...operands: readonly [NumberInput, NumberInput, ...NumberInput[]]) => Expr<number>;
type OfTwo = (a: NumberInput, b: NumberInput) => Expr<number>;

/** Helm has each of these twice, and the one for integers drops fractions without a word. */
function arithmetic(name: string, step: (a: number, b: number) => number, variadic = true): HelmFunction {
  const shared = {
    takes: ["number", "number"],
    variadic,
    search: { model: onNumbers(step), sample: 2 },
  } as const;
  return {
    ...shared,
    name,
    gives: INTEGER,
    exact: true,
    fractional: { ...shared, name: `${name}f`, gives: NUMBER },
  };
}

function division(name: string, step: (a: number, b: number) => number): HelmFunction {
  const search = { model: onNumbers(step), sample: 2 };
  return { name, takes: ["number", "number"], gives: INTEGER, exact: true, fallible: true, search };
}

function rounding(name: string, round: (n: number) => number): HelmFunction {
  return {
    name,
    takes: ["number"],
    gives: INTEGER,
    form: "piped",
    search: { model: ([n]) => round(numberOf(n)) },
  };
}

/** The sum. An absent number counts as 0, here and below. */
export const add: OfMany = expose(arithmetic("add", (a, b) => a + b));

/** The product. */
export const mul: OfMany = expose(arithmetic("mul", (a, b) => a * b));

/** The largest. */
export const max: OfMany = expose(arithmetic("max", Math.max));

/** The smallest. */
export const min: OfMany = expose(arithmetic("min", Math.min));

/** `a - b` */
export const sub: OfTwo = expose(arithmetic("sub", (a, b) => a - b, false));

/** `a / b` for integers, rounded toward 0. */
export const div: OfTwo = expose(division("div", (a, b) => Math.trunc(a / b)));

/** `a / b`, with its fraction. */
export const divf: OfTwo = expose({ ...division("divf", (a, b) => a / b), gives: NUMBER });

/** The remainder of `div`. */
export const mod: OfTwo = expose(division("mod", (a, b) => a % b));

/** Rounded down. */
export const floor: (n: NumberInput) => Expr<number> = expose(rounding("floor", Math.floor));

/** Rounded up. */
export const ceil: (n: NumberInput) => Expr<number> = expose(rounding("ceil", Math.ceil));

/** Rounded to `digits` places. */
export const round = (n: NumberInput, digits: NumberInput = 0): Expr<number> =>
  invoke({ name: "round", takes: ["number", "int"], gives: digits === 0 ? INTEGER : NUMBER }, n, digits);
