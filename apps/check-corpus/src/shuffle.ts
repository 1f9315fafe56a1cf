import { Random } from "@helmgen/test-kit";

/** The items in a random order. */
export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random.int(0, left.length - 1), 1));
}

/** A chart gets the same choices whichever others are measured. */
export function randomFor(name: string, seed: number): Random {
  return new Random([...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, seed));
}
