import { call, choice, comparison, concat, literal } from "../model/make.js";
import { isNeverNegative } from "../model/promises.js";
import type { Term } from "../model/terms.js";
import { INTEGER, NUMBER } from "../model/types.js";
import type { Expr } from "../typing/forms.js";
import type { HelmFunction } from "./entry.js";
import { expose, invoke, type NumberInput } from "./expose.js";
import { numberOf, onNumbers } from "./models.js";
import { FLOAT, INT64 } from "./primitives.js";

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

const DIVF: HelmFunction = { ...division("divf", (a, b) => a / b), gives: NUMBER };
const [ADD, SUB, MUL] = [
  arithmetic("add", (a, b) => a + b),
  arithmetic("sub", (a, b) => a - b, false),
  arithmetic("mul", (a, b) => a * b),
];

const areWhole = (...operands: readonly Term[]): boolean =>
  operands.every(({ type }) => type.kind === "integer");
const quotient = (a: Term, b: Term): Term => call(INT64, call(DIVF, a, b));

/** The sum. In all arithmetic an absent number counts as 0, and fractions are decimal: 0.1 and 0.2 give 0.3. */
export const add: OfMany = expose(ADD);

/** The product. */
export const mul: OfMany = expose(MUL);

/** The largest. */
export const max: OfMany = expose(arithmetic("max", Math.max));

/** The smallest. */
export const min: OfMany = expose(arithmetic("min", Math.min));

/** `a - b` */
export const sub: OfTwo = expose(SUB);

/** `a / b`, rounded toward 0. To divide by 0 stops the render. */
export const div: OfTwo = expose({
  ...division("div", (a, b) => Math.trunc(a / b)),
  mend: (a, b = a) => (areWhole(a, b) ? undefined : quotient(a, b)),
});

/** `a / b`, with its fraction to 16 decimal places. */
export const divf: OfTwo = expose(DIVF);

/** The remainder of `div`, which has the sign of `a`. */
export const mod: OfTwo = expose({
  ...division("mod", (a, b) => a % b),
  gives: (...operands) => (operands.every(({ kind }) => kind === "integer") ? INTEGER : NUMBER),
  mend: (a, b = a) =>
    areWhole(a, b) ? undefined : call(SUB.fractional as HelmFunction, a, call(MUL, b, quotient(a, b))),
});

/** Rounded down. */
export const floor: (n: NumberInput) => Expr<number> = expose(rounding("floor", Math.floor));

/** Rounded up. */
export const ceil: (n: NumberInput) => Expr<number> = expose(rounding("ceil", Math.ceil));

const ROUND: HelmFunction = { name: "round", takes: ["number", "int", "float"], gives: INTEGER };
const MULF = MUL.fractional as HelmFunction;

function roundedToWhole(number: Term, isPositive: boolean): Term {
  if (isPositive) return call(ROUND, number, literal(0));
  const half = choice(comparison("lt", number, literal(0)), literal(ABOVE_MINUS_HALF), literal(0.5));
  return call(ROUND, number, literal(0), half);
}

function powerOfTen(exponent: Term, sign: 1 | -1): Term {
  if (exponent.kind === "literal") return literal(Number(`1e${sign * Math.trunc(Number(exponent.value))}`));
  return call(FLOAT, concat([literal("1e"), call(MUL, call(INT64, exponent), literal(sign))]));
}

/** Rounded to `digits` decimal places. A half goes away from 0, so 1.005 gives 1.01 with two places. */
export const round = (n: NumberInput, digits: NumberInput = 0): Expr<number> => {
  const mend = (number: Term, places = number): Term => {
    const isPositive = isNeverNegative(number);
    if (digits === 0) return roundedToWhole(number, isPositive);
    // Helm's `round` moves the point in binary, where 1.005 becomes 100.4999…, and its `mulf` does so in decimal.
    const moved = call(MULF, number, powerOfTen(places, 1));
    return call(MULF, roundedToWhole(moved, isPositive), powerOfTen(places, -1));
  };
  return invoke({ ...ROUND, gives: digits === 0 ? INTEGER : NUMBER, mend }, n, digits);
};

/** Helm rounds up from the fraction that it is given, 0.5 by default. That of a negative number is negative. */
const ABOVE_MINUS_HALF = -0.49999999999999994;
