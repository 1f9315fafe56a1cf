const QUANTITY = /^\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:([KMGTPE])i|[eE]([-+]?\d+)|([numkMGTPE]))?\s*$/;

/** The decimal suffixes in steps of a thousand, with a space for none. */
const DECIMAL = "num kMGTPE";

/** The amount that a quantity such as `500m` or `2Gi` stands for, if it is one. */
export function parseQuantity(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  const [, digits, binary, exponent, decimal = " "] =
    (typeof value === "string" && QUANTITY.exec(value)) || [];
  if (digits === undefined) return undefined;
  if (binary) return Number(digits) * 1024 ** ("KMGTPE".indexOf(binary) + 1);
  // Parsing rounds once, so that 0.3 equals 300m. Multiplying would not.
  return Number(`${digits}e${exponent ?? (DECIMAL.indexOf(decimal) - 3) * 3}`);
}
