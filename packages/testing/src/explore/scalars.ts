import RandExp from "randexp";
import { toRegExp } from "./functions.js";
import type { Form } from "./schemas.js";

const BASE64 = "c2FtcGxl";
const PRIME = 2 ** 31 - 1;

/** Samples for a string of a JSON Schema `format`. */
const FORMATS = new Map(
  Object.entries({
    email: "user@example.com",
    hostname: "example.com",
    uri: "https://example.com/path",
    url: "https://example.com/path",
    ipv4: "192.0.2.1",
    ipv6: "2001:db8::1",
    uuid: "123e4567-e89b-42d3-a456-426614174000",
    date: "2024-01-02",
    time: "03:04:05Z",
    "date-time": "2024-01-02T03:04:05Z",
    duration: "PT1H",
    semver: "1.2.3",
  }),
);

/** Strings to try for a form, best first. `word` is a name that no other sample has, and functions can read `meaningful`. */
export function strings(form: Form, word: string, meaningful: readonly string[]): string[] {
  const special = [FORMATS.get(form.format ?? "") ?? [], meaningful].flat();
  const sized = word.padEnd(form.minLength ?? 0, "x").slice(-(form.maxLength ?? Infinity));
  const patterned = form.pattern ? matching(String(form.pattern), word, form.minLength) : [];
  return [...special, sized, ...patterned, "1", BASE64, "2024-01-02T03:04:05Z"];
}

/** A few strings that match a pattern: the same ones for the same `seed`. */
export function matching(pattern: string, seed: string, length = 0): string[] {
  const regex = toRegExp(pattern);
  if (!regex) return [];
  // The generator would never leave a state of 0.
  let state = 1 + [...seed].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % (PRIME - 1), 7);
  const generator = new RandExp(regex);
  generator.randInt = (least, most) => {
    state = (state * 48_271) % PRIME;
    return least + (state % (most - least + 1));
  };
  return [2, 3, 4, 6, length, length * 2].map((max) => Object.assign(generator, { max }).gen());
}

/** Numbers to try for a form, best first. They are small, as a number may be a count. */
export function numbers(form: Form, index: number): number[] {
  const [above, below] = [form.exclusiveMinimum, form.exclusiveMaximum] as (number | undefined)[];
  const step = form.multipleOf ?? 1;
  const least = Math.ceil((form.minimum ?? (above ?? 0) + step) / step) * step;
  const most = form.maximum ?? (below ?? Infinity) - step;
  const middle = ((form.minimum ?? above ?? 0) + (form.maximum ?? below ?? 0)) / 2;
  return [(2 + index) * step, least + index * step, least, most, middle].filter(Number.isFinite);
}
