import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** The compiler, which is slow to load, and which most tests never need. */
export function loadTypeScript(): typeof TypeScript {
  return createRequire(import.meta.url)("typescript");
}
