import { ANY, STRING } from "../model/types.js";
import type { Expr } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { expose, exposeAs, invoke, type NumberInput } from "./expose.js";

type OfLength = (length: NumberInput) => Expr<string>;

const OF_LENGTH = { takes: ["int"], gives: STRING, draws: "random", search: { sample: 2 } } as const;

/** Random letters and digits, new at each render. A result that is used twice in a file is the same both times. */
export const randAlphaNum: OfLength = expose({ ...OF_LENGTH, name: "randAlphaNum" });

/** Random letters. */
export const randAlpha: OfLength = expose({ ...OF_LENGTH, name: "randAlpha" });

/** Random digits. */
export const randNumeric: OfLength = expose({ ...OF_LENGTH, name: "randNumeric" });

/** Random printable characters. */
export const randAscii: OfLength = expose({ ...OF_LENGTH, name: "randAscii" });

/** The characters in a random order. */
export const shuffle: (s: Text) => Expr<string> = expose({
  name: "shuffle",
  draws: "shuffled",
  takes: ["text"],
  gives: STRING,
  form: "piped",
});

/** A random UUID. */
export const uuidv4: () => Expr<string> = expose({ name: "uuidv4", draws: "uuid", takes: [], gives: STRING });

/** A line for an htpasswd file, with a new salt at each render. */
export const htpasswd: (user: Text, password: Text) => Expr<string> = expose({
  name: "htpasswd",
  draws: "htpasswd",
  takes: ["text", "text"],
  gives: STRING,
  search: { encodes: true },
});

/** The time of the render, in a Go layout such as `2006-01-02`. It is local time, unless a `zone` such as `UTC` is given. */
export const now: (layout: Text, zone?: Text) => Expr<string> = exposeAs(
  { name: "date", takes: ["text", "value"], gives: STRING, form: "piped" },
  (entry) => (layout, zone) => {
    const time = invoke({ name: "now", takes: [], gives: ANY, draws: "now" });
    if (zone === undefined) return invoke(entry, layout, time);
    return invoke(
      { name: "dateInZone", takes: ["text", "value", "text"], gives: STRING },
      layout,
      time,
      zone,
    );
  },
);
