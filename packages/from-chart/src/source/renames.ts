import { isCompilersName } from "@helmgen/template/internal";

/** A name in quotes, after the word that defines or calls a named template. */
const NAME = /(?<=\b(?:define|include|template)\s+")[^"\\\s]+(?=")/g;

/**
 * A chart's texts with new names for the named templates whose names the compiler keeps for itself. A chart that
 * helmgen has built has these, and the import will add its own.
 */
export function withoutCompilersNames(
  chart: string,
  texts: ReadonlyMap<string, string>,
  warn: (warning: string) => void,
): ReadonlyMap<string, string> {
  const prefix = `${chart}.`;
  const own = [...texts].filter(([path]) => path.startsWith("templates/"));
  const names = new Set(own.flatMap(([, text]) => text.match(NAME) ?? []));
  const taken = [...names].filter(
    (name) => name.startsWith(prefix) && isCompilersName(name.slice(prefix.length)),
  );
  if (taken.length === 0) return texts;

  let start = `${prefix}old.`;
  while ([...names].some((name) => name.startsWith(start))) start += "old.";
  warn(`helmgen needs the names of ${taken.join(", ")} for itself, so these now start with ${start}`);
  const rename = (name: string): string => (taken.includes(name) ? start + name.slice(prefix.length) : name);
  return new Map([...texts, ...own.map(([path, text]) => [path, text.replace(NAME, rename)] as const)]);
}
