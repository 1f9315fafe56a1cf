import { isIP, isIPv4, isIPv6 } from "node:net";
import { parseQuantity } from "../quantity.js";

/** A duration as Go writes it, such as `1h30m`. */
export const GO_DURATION = /^[-+]?(?:0|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:ns|[uµμ]s|ms|s|m|h))+)$/;

/** Kubernetes also takes units in words, such as `3 days`. */
const SPELT_DURATION = /\d\s*(?:[nuµm]s\b|[smhdw]\b|nano|micro|milli|sec|min|hr\b|hour|day|wk\b|week)/i;

interface Format {
  /** What a value must be, to follow "is not". */
  readonly name: string;
  readonly test: (text: string) => boolean;
  readonly example: string;
}

function matching(pattern: RegExp): Format["test"] {
  return (text) => pattern.test(text);
}

/** Go's decoder passes over line breaks. */
function isBase64(text: string): boolean {
  const joined = text.replace(/[\r\n]/g, "");
  return joined.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(joined);
}

/** Whether a text is an address with the length of a prefix, such as `10.0.0.0/8`. */
export function isCidr(text: string): boolean {
  const [, address = "", length] = /^([^/]+)\/(\d+)$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(length) <= (isIPv4(address) ? 32 : 128);
}

/** String formats as Kubernetes reads them, which is not always as JSON Schema does. Others are not checked. */
export const FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries<Format>({
    byte: { name: "base64", test: isBase64, example: "c2FtcGxl" },
    cidr: { name: "a valid cidr", test: isCidr, example: "192.0.2.0/24" },
    date: { name: "a valid date", test: matching(/^\d{4}-\d\d-\d\d$/), example: "2024-01-02" },
    "date-time": {
      name: "a valid date-time",
      test: matching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/i),
      example: "2024-01-02T03:04:05Z",
    },
    duration: {
      name: "a valid duration",
      test: (text) => GO_DURATION.test(text) || SPELT_DURATION.test(text.replace(/(?<=[a-z])(?=\d)/gi, " ")),
      example: "30s",
    },
    email: { name: "a valid email", test: matching(/.@./), example: "user@example.com" },
    hostname: { name: "a valid hostname", test: matching(/^[^\s/:@]+$/), example: "example.com" },
    ipv4: { name: "a valid ipv4", test: isIPv4, example: "192.0.2.1" },
    ipv6: { name: "a valid ipv6", test: isIPv6, example: "2001:db8::1" },
    quantity: { name: "a valid quantity", test: (text) => parseQuantity(text) !== undefined, example: "1" },
    // What may stand in an HTTP request: a whole URL, or a path from the root.
    uri: {
      name: "a valid uri",
      test: matching(/^(?:[a-z][a-z\d+.-]*:|\/|\*$)/i),
      example: "https://example.com/path",
    },
    uuid: {
      name: "a valid uuid",
      test: matching(/^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i),
      example: "123e4567-e89b-42d3-a456-426614174000",
    },
  }),
);
