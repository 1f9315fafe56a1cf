import type { Age, Both } from "./report.js";

export const AGES = ["old", "new"] as const;

export function both<T>(make: (age: Age) => T): Both<T> {
  return { old: make("old"), new: make("new") };
}

/** Works on both charts at once. */
export async function bothAtOnce<T>(make: (age: Age) => Promise<T>): Promise<Both<T>> {
  const [old, fresh] = await Promise.all([make("old"), make("new")]);
  return { old, new: fresh };
}

export function other(age: Age): Age {
  return age === "old" ? "new" : "old";
}
