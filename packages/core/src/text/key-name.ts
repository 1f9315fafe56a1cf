import type { Resolved } from "./plain.js";

/** The name under which Helm stores a key that resolves to `value`: `on` is "true", and `0x10` is "16". */
export function nameOfKey(value: Resolved): string {
  return typeof value === "number" ? floatName(value) : String(value);
}

/** A fraction, as Go prints a 32-bit float. */
function floatName(value: number): string {
  const single = Math.fround(value);
  if (!Number.isFinite(single)) return Number.isNaN(single) ? ".nan" : single > 0 ? ".inf" : "-.inf";
  if (Object.is(single, -0)) return "-0";

  let precision = 1;
  while (Math.fround(Number(single.toPrecision(precision))) !== single) precision++;
  const scientific = single.toExponential(precision - 1);
  const exponent = Number(scientific.split("e")[1]);
  return exponent < -4 || exponent > 5 ? scientific.replace(/(?<=e.)\d$/, "0$&") : String(Number(scientific));
}
