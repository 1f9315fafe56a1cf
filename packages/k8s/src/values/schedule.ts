import type { JsonSchema } from "@helmgen/template";

/** One field of a schedule: a list of single values and ranges, each with an optional step. */
function field(value: string): string {
  const part = `([*?]|(${value})(-(${value}))?)(/0*[1-9][0-9]*)?`;
  return `${part}(,${part})*`;
}

/** RE2 and JavaScript share no flag for letter case. */
function inAnyCase(names: string): string {
  return names.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);
}

const FIELDS = [
  "[0-5]?[0-9]",
  "[01]?[0-9]|2[0-3]",
  "0?[1-9]|[12][0-9]|3[01]",
  `0?[1-9]|1[0-2]|${inAnyCase("jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec")}`,
  `0?[0-6]|${inAnyCase("sun|mon|tue|wed|thu|fri|sat")}`,
];

const MACROS = "@(yearly|annually|monthly|weekly|daily|midnight|hourly|every ([0-9]+[hms])+)";

/** A CronJob's schedule: five fields, or a macro such as `@daily`. */
export const SCHEDULE: JsonSchema = {
  type: "string",
  pattern: `^(${MACROS}|${FIELDS.map(field).join(" +")})$`,
};
