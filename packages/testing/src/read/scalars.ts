// Helm and Kubernetes read YAML with the same Go library, whose plain scalars follow neither YAML 1.1 nor 1.2.

const WORDS = new Map<string, boolean | null>([
  ...spellings("y", "yes", "on", "true").map((word) => [word, true] as const),
  ...spellings("n", "no", "off", "false").map((word) => [word, false] as const),
  ...["", "~", ...spellings("null")].map((word) => [word, null] as const),
]);

function spellings(...words: readonly string[]): string[] {
  return words.flatMap((word) => [word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)]);
}

const PREFIXED = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+)$/i;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;

/** What a scalar without quotes means. */
export function plainValue(text: string): string | number | boolean | null {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  if (!/^[-+.\d]/.test(text)) return text;

  const digits = text.startsWith(".") ? text.replace(/(?<=\d)_(?=\d)/g, "") : text.replaceAll("_", "");
  const [, sign, prefixed] = PREFIXED.exec(digits) ?? [];
  if (prefixed) {
    const size = Number(prefixed.replace(/^0(?=\d)/, "0o"));
    if (size < 2 ** 64) return sign === "-" ? 0 - size : size;
  }
  return DECIMAL.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) : text;
}
