import * as template from "@helmgen/template";

const KEYWORDS =
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  );

/** What no name of the chart's may hide. */
const RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, ...Object.keys(template), "values", "k8s"]);

/** Words as one name in camel case. */
export function camelCase(...words: readonly string[]): string {
  const parts = words.flatMap((word) => word.split(/[^A-Za-z\d]+/)).filter(Boolean);
  const name = parts
    .map((part, index) => {
      if (index > 0) return part.charAt(0).toUpperCase() + part.slice(1);
      return part.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (initials) => initials.toLowerCase());
    })
    .join("");
  return /^\d|^$/.test(name) ? `_${name}` : name;
}

/** The first of `wanted` that is free, or else the first with a number. */
export function freeName(wanted: readonly [string, ...string[]], isTaken: (name: string) => boolean): string {
  const isFree = (name: string): boolean => !RESERVED.has(name) && !isTaken(name);
  let name = wanted.find(isFree);
  for (let count = 2; name === undefined; count++) name = [`${wanted[0]}${count}`].find(isFree);
  return name;
}

/** A name for one item of what is called `plural`. */
export function singular(plural: string): string {
  const name = camelCase(plural);
  if (name.endsWith("ies")) return `${name.slice(0, -3)}y`;
  if (/(?:ss|x|ch|sh|ias)es$/.test(name)) return name.slice(0, -2);
  return /^.{2,}[^su]s$/.test(name) && name !== "tls" ? name.slice(0, -1) : "item";
}
