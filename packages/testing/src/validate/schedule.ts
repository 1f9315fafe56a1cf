import { GO_DURATION } from "./schema/formats.js";

interface Column {
  readonly name: string;
  readonly least: number;
  readonly most: number;
  /** The words for its values, from `least` on. */
  readonly words?: readonly string[];
}

const COLUMNS: readonly Column[] = [
  { name: "minute", least: 0, most: 59 },
  { name: "hour", least: 0, most: 23 },
  { name: "day of the month", least: 1, most: 31 },
  { name: "month", least: 1, most: 12, words: "jan feb mar apr may jun jul aug sep oct nov dec".split(" ") },
  { name: "day of the week", least: 0, most: 6, words: "sun mon tue wed thu fri sat".split(" ") },
];

const NAMED = /^@(?:yearly|annually|monthly|weekly|daily|midnight|hourly)$/;

/**
 * What is wrong with a CronJob's schedule, if anything. Kubernetes reads it with robfig/cron, which is stricter than
 * most: it has no seconds, no `L` or `#`, and no 7 for Sunday.
 */
export function scheduleFault(schedule: string): string | undefined {
  if (schedule.startsWith("@every "))
    return GO_DURATION.test(schedule.slice("@every ".length)) ? undefined : "needs a duration such as 1h30m";
  if (schedule.startsWith("@")) return NAMED.test(schedule) ? undefined : "is no name such as @daily";

  const fields = schedule.match(/\S+/g) ?? [];
  if (fields.length !== COLUMNS.length) return `needs 5 fields, and has ${fields.length}`;
  for (const [index, column] of COLUMNS.entries()) {
    const wrong = fields[index]?.split(",").find((range) => range && !isRange(range, column));
    if (wrong)
      return `has "${wrong}" for the ${column.name}, which goes from ${column.least} to ${column.most}`;
  }
  return undefined;
}

function isRange(range: string, { least, most, words = [] }: Column): boolean {
  const [, all, first = "", last = first, step = "1"] =
    /^(?:([*?])(?:-[^/]*)?|(\w+)(?:-(\w+))?)(?:\/(\d+))?$/.exec(range.toLowerCase()) ?? [];
  const read = (word: string): number =>
    words.includes(word) ? least + words.indexOf(word) : /^\d+$/.test(word) ? Number(word) : Number.NaN;
  const isWithin = least <= read(first) && read(first) <= read(last) && read(last) <= most;
  return (all !== undefined || isWithin) && Number(step) > 0;
}
