import { type Resolved, resolvePlain } from "@helmgen/core/internal";
import { CST, type Scalar } from "yaml";
import type { Reader } from "./reader.js";

/** What `!!` stands for. */
export const TAG = "tag:yaml.org,2002:";

/** The types that each of the checked tags lets through. */
const TAGGED: Readonly<Record<string, (value: Resolved) => boolean>> = {
  [`${TAG}null`]: (value) => value === null,
  [`${TAG}bool`]: (value) => typeof value === "boolean",
  [`${TAG}int`]: (value) => typeof value === "bigint",
  [`${TAG}float`]: (value) => typeof value === "bigint" || typeof value === "number",
};

/** Resolves a key or a value. */
export function resolveScalar(reader: Reader, scalar: Scalar.Parsed): Resolved {
  const { tag, range } = scalar;
  const text = scalar.type === "QUOTE_DOUBLE" ? unquote(reader, scalar) : scalar.source;
  if (tag === undefined) return scalar.type === "PLAIN" ? resolvePlain(text) : text;
  if (tag === `${TAG}binary`) return decodeBinary(reader, text, range[0]);

  const fits = Object.hasOwn(TAGGED, tag) ? TAGGED[tag] : undefined;
  if (!fits) return text;
  const value = resolvePlain(text);
  if (fits(value)) return value;
  throw reader.error("INVALID_YAML", `${JSON.stringify(text)} is no !!${tag.slice(TAG.length)}`, range[0]);
}

/** Resolves a value, which Helm passes on as JSON. */
export function scalarValue(reader: Reader, scalar: Scalar.Parsed): Exclude<Resolved, bigint> {
  const value = resolveScalar(reader, scalar);
  if (typeof value !== "bigint" && typeof value !== "number") return value;

  const { source, range } = scalar;
  const number = Number(value);
  if (!Number.isFinite(number)) {
    throw reader.error(
      "INVALID_NUMBER",
      `Helm cannot read ${source}; quote it to make it a string`,
      range[0],
    );
  }
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER && (typeof value === "bigint" || !/[.e]/i.test(source))) {
    const reason = `Helm rounds integers past 2^53, and reads ${source} as ${number}; quote it to keep its digits`;
    if (value !== 2n ** 53n) reader.warn("ROUNDED_INTEGER", reason, range[0]);
  }
  return number;
}

/** Helm knows `\'`, but neither `\/` nor JSON's surrogate pairs. */
function unquote(reader: Reader, scalar: Scalar.Parsed): string {
  const token = scalar.srcToken as CST.FlowScalar;
  if (!token.source.includes("\\")) return scalar.source;
  const source = token.source.replace(/\\(?:(?:u|U0000)[dD][89a-fA-F]\w\w|.)/g, (sequence, at: number) => {
    if (sequence !== "\\/" && sequence.length === 2) return sequence === "\\'" ? "'" : sequence;
    const reason = `Helm does not know the escape ${sequence}; write the character itself`;
    throw reader.error("INVALID_YAML", reason, token.offset + at);
  });
  return CST.resolveAsScalar({ ...token, source }, false).value;
}

function decodeBinary(reader: Reader, text: string, offset: number): string {
  try {
    const bytes = Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  } catch {
    throw reader.error("INVALID_YAML", "this !!binary value is not base64", offset);
  }
}
