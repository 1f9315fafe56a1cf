import type { Random } from "@helmgen/test-kit";

/** A kind of change to one line of a template. */
export interface Edit {
  readonly name: string;
  /** The new line, or the same if the change cannot be made there. `other` is another value that the file reads. */
  apply(line: string, other: string, random: Random): string;
}

const CONDITION = /(\{\{-? *(?:else )?if )(.*?)( *-?\}\})/;
export const VALUE = /\.Values(?:\.\w+)+/g;

const inCondition =
  (change: (condition: string, other: string, random: Random) => string): Edit["apply"] =>
  (line, other, random) =>
    line.replace(CONDITION, (_, start, condition, end) => start + change(condition, other, random) + end);

/** Half of these leave the chart's branches as they are, and change only which values lead into them. */
export const EDITS: readonly Edit[] = [
  {
    name: "other text",
    apply: (line) => line.replace(/^( +(?:- )?(?:[\w./-]+: )?"?[a-z/-][\w./=-]*\w)("?)$/i, "$1x$2"),
  },
  {
    name: "other number or switch",
    apply: (line) =>
      line.replace(/(?<=^ +(?:- )?\w+: )(?:\d+|true|false)$/, (word) =>
        /\d/.test(word) ? `${Number(word) + 1}` : `${word === "false"}`,
      ),
  },
  {
    name: "deleted line",
    apply: (line) => line.replace(/^ +[\w./-]+: (?!.*\{\{-? *(?:if|with|range|end|else)\b)[^\s|>#].*$/, ""),
  },
  {
    name: "other value",
    apply: (line, other) =>
      /\{\{-? *(?:if|with|range|else)\b/.test(line)
        ? line
        : line.replace(/\$?\.Values(?:\.\w+)+/, () => other),
  },
  {
    name: "other function",
    apply: (line) =>
      line.replace(/ *\| *quote(?= *-?\}\}$)|(?<=\bdefault "[^"]*)"|\btrunc 63\b|\| *b64enc\b/, (part) => {
        if (part === '"') return 'x"';
        return part.includes("quote") ? "" : part.includes("b64enc") ? "| upper | b64enc" : "trunc 60";
      }),
  },
  {
    name: "narrower condition",
    apply: inCondition((own, other, random) => `and (${own}) (${random.pick(["", "not "])}${other})`),
  },
  { name: "wider condition", apply: inCondition((own, other) => `or (${own}) ${other}`) },
  {
    name: "condition on another value",
    apply: inCondition((own, other) => own.replace(/\$?\.Values(?:\.\w+)+/, () => other)),
  },
  {
    name: "other operator",
    apply: inCondition((own) =>
      own.replace(
        /(?<![.\w"])(?:and|or|eq|ne)\b/,
        (word) => ({ and: "or", or: "and", eq: "ne" })[word] ?? "eq",
      ),
    ),
  },
];
