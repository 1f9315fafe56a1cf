import { FromValuesError } from "../errors.js";
import { MAX_SIZE } from "../limits.js";
import { Source } from "./source.js";

const REFUSED = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]|\p{Surrogate}/u;
const ADVICE = "save the file as UTF-8";

/** Turns text or bytes, however they were saved, into text with `\n` for line breaks and no byte-order mark. */
export function decode(input: string | Uint8Array, file: string): Source {
  if (input.length > MAX_SIZE) {
    const reason = `the file is larger than ${MAX_SIZE / 2 ** 20} MiB`;
    throw new FromValuesError("TOO_LARGE", reason, { origin: { file, line: 1, column: 1 } });
  }
  const source = normalize(typeof input === "string" ? input : decodeBytes(input, file), file);
  const refused = REFUSED.exec(source.text);
  if (!refused) return source;

  const code = refused[0].charCodeAt(0);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const reason =
    code === 0
      ? `found a zero byte, as in UTF-32 or in UTF-16 without a byte-order mark; ${ADVICE}`
      : `YAML does not allow the character ${name}; remove it, or escape it in double quotes`;
  throw source.error("INVALID_ENCODING", reason, refused.index);
}

function normalize(text: string, file: string): Source {
  return new Source(text.replace(/^\ufeff+/, "").replace(/\r\n?|\x85/g, "\n"), file);
}

function decodeBytes(bytes: Uint8Array, file: string): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const source = normalize(validPrefix(bytes, encoding), file);
    const guess = encoding === "utf-8" ? ", and may be Latin-1 or another legacy encoding" : "";
    const reason = `these bytes are not ${encoding.toUpperCase()}${guess}; ${ADVICE}`;
    throw source.error("INVALID_ENCODING", reason, source.text.length);
  }
}

/** The text before the first bad byte. `TextDecoder` does not say where that is, so this halves its way there. */
function validPrefix(bytes: Uint8Array, encoding: string): string {
  let [text, valid, broken] = ["", 0, bytes.length + 1];
  while (broken - valid > 1) {
    const middle = (valid + broken) >> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      valid = middle;
    } catch {
      broken = middle;
    }
  }
  return text;
}
