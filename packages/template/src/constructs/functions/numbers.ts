import { INTEGER, NUMBER } from "../../model/types.js";
import type { Expr } from "../../typing/forms.js";
import { direct, FALLIBLE, int, type NumberInput, number, PASSES, piped } from "./signature.js";

/** Helm has each of these twice, and the one for integers drops fractions without a word. */
function arithmetic(name: string, operands: readonly NumberInput[]): Expr<number> {
  const args = operands.map(number);
  const whole = args.every(({ term }) => term.type.kind === "integer");
  return whole ? direct(name, INTEGER, args) : direct(`${name}f`, NUMBER, args);
}

type Operands = readonly [NumberInput, NumberInput, ...NumberInput[]];

/** The sum. An absent number counts as 0, here and below. */
export const add = (...operands: Operands): Expr<number> => arithmetic("add", operands);

/** The product. */
export const mul = (...operands: Operands): Expr<number> => arithmetic("mul", operands);

/** The largest. */
export const max = (...operands: Operands): Expr<number> => arithmetic("max", operands);

/** The smallest. */
export const min = (...operands: Operands): Expr<number> => arithmetic("min", operands);

/** `a - b` */
export const sub = (a: NumberInput, b: NumberInput): Expr<number> => arithmetic("sub", [a, b]);

/** `a / b` for integers, rounded toward 0. */
export const div = (a: NumberInput, b: NumberInput): Expr<number> =>
  direct("div", INTEGER, [number(a), number(b)], FALLIBLE);

/** `a / b`, with its fraction. */
export const divf = (a: NumberInput, b: NumberInput): Expr<number> =>
  direct("divf", NUMBER, [number(a), number(b)], FALLIBLE);

/** The remainder of `div`. */
export const mod = (a: NumberInput, b: NumberInput): Expr<number> =>
  direct("mod", INTEGER, [number(a), number(b)], FALLIBLE);

/** Rounded down. */
export const floor = (n: NumberInput): Expr<number> => piped("floor", INTEGER, [number(n)], PASSES);

/** Rounded up. */
export const ceil = (n: NumberInput): Expr<number> => piped("ceil", INTEGER, [number(n)], PASSES);

/** Rounded to `digits` places. */
export const round = (n: NumberInput, digits: NumberInput = 0): Expr<number> =>
  direct("round", digits === 0 ? INTEGER : NUMBER, [number(n), int(digits)], PASSES);
