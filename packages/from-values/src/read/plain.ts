/** What Helm reads a scalar as. Integers are still exact here, and numbers may not be finite. */
export type Resolved = null | boolean | bigint | number | string;

const WORDS = new Map<string, Resolved>(
  (
    [
      [null, " ~ null Null NULL"],
      [true, "y Y yes Yes YES on On ON true True TRUE"],
      [false, "n N no No NO off Off OFF false False FALSE"],
      [Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"],
      [-Infinity, "-.inf -.Inf -.INF"],
      [Number.NaN, ".nan .NaN .NAN"],
    ] as const
  ).flatMap(([value, words]) => words.split(" ").map((word) => [word, value])),
);

const INTEGER = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;
/** After a leading dot, an underscore must stand between digits. */
const STRAY_UNDERSCORE = /^\..*(?:(?<!\d)_|_(?!\d))/;

/** Resolves a scalar that has neither quotes nor a tag. Helm's rules are those of neither YAML 1.1 nor 1.2. */
export function resolvePlain(text: string): Resolved {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  if (!/^[-+.\d]/.test(text) || STRAY_UNDERSCORE.test(text)) return text;

  const digits = text.replaceAll("_", "");
  const integer = parseInteger(digits.replace(/^0b([-+])/, "$10b"));
  if (integer !== undefined) return integer;
  return DECIMAL.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) : text;
}

/** An integer that fits 64 bits. */
function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits === undefined || digits.length > 1000) return undefined;
  const size = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  if (sign === "-") return size <= 2n ** 63n ? -size : undefined;
  return size < 2n ** (sign ? 63n : 64n) ? size : undefined;
}

/** The name that Helm gives a key that resolves to a fraction: it prints it as Go prints a 32-bit float. */
export function floatName(value: number): string {
  const single = Math.fround(value);
  if (!Number.isFinite(single)) return Number.isNaN(single) ? ".nan" : single > 0 ? ".inf" : "-.inf";
  if (Object.is(single, -0)) return "-0";

  let precision = 1;
  while (Math.fround(Number(single.toPrecision(precision))) !== single) precision++;
  const scientific = single.toExponential(precision - 1);
  const exponent = Number(scientific.split("e")[1]);
  return exponent < -4 || exponent > 5 ? scientific.replace(/(?<=e.)\d$/, "0$&") : String(Number(scientific));
}
