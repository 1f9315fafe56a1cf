/** Thrown where code has no form in TypeScript. Whoever can fall back to a smaller promise catches it. */
export class Unconvertible extends Error {}

/** Gives up on the code at hand. `reason` ends the sentence "This stays as it is, because …". */
export function giveUp(reason: string): never {
  throw new Unconvertible(reason);
}

/** The result of `convert`, or that of `otherwise` if it gives up. */
export function attempt<T>(convert: () => T, otherwise: (reason: string) => T): T {
  try {
    return convert();
  } catch (error) {
    if (error instanceof Unconvertible) return otherwise(error.message);
    if (error instanceof RangeError) return otherwise("it is too long or too deeply nested");
    throw error;
  }
}
