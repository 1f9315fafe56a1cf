/** The keys and list indexes that lead from a tree's root to a node. */
export type Path = readonly (string | number)[];

/** The place in a source file that made a node. Lines and columns count from 1. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly column?: number | undefined;
}

/** Where a fault is, and what led to it. */
export interface ErrorDetails {
  readonly path?: Path | undefined;
  readonly origin?: Origin | undefined;
  readonly cause?: unknown;
}

const BRAND = Symbol.for("helmgen.error");

/** The error that every helmgen package throws for bad input. Its `code` is stable; its message is for people. */
export class HelmgenError extends Error {
  override readonly name: string = "HelmgenError";
  readonly code: string;
  /** The message without the place. */
  readonly reason: string;
  readonly path: Path;
  readonly origin: Origin | undefined;

  constructor(code: string, reason: string, { path = [], origin, cause }: ErrorDetails = {}) {
    const source = origin && [origin.file, origin.line, origin.column].filter(Boolean).join(":");
    super(
      [source, formatPath(path), reason].filter(Boolean).join(": "),
      cause === undefined ? {} : { cause },
    );
    this.code = code;
    this.reason = reason;
    this.path = [...path];
    this.origin = origin;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal A program may load both the ESM and the CommonJS build, and each must know the other's errors. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    const { prototype } = this;
    if (!(value instanceof Error)) return false;
    return Object.hasOwn(prototype, BRAND)
      ? BRAND in value
      : Object.prototype.isPrototypeOf.call(prototype, value);
  }
}

/**
 * Writes a path as it would be written in JavaScript.
 *
 * @example formatPath(["ports", 0, "app.kubernetes.io/name"]) // ports[0]["app.kubernetes.io/name"]
 */
export function formatPath(path: Path): string {
  return path.map(formatStep).join("");
}

function formatStep(step: string | number, index: number): string {
  if (typeof step !== "string" || !/^[A-Za-z_$][\w$-]*$/.test(step)) return `[${JSON.stringify(step)}]`;
  return index === 0 ? step : `.${step}`;
}

/** Names a value that arrived where another was expected. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return `an object (${Object.prototype.toString.call(value).slice(8, -1)})`;
}
