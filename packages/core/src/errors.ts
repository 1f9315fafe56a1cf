import { formatOrigin, formatPath, type Origin, type Path } from "./location.js";

/**
 * The error codes of each package. A package adds its own when it is imported, and so may a plugin.
 *
 * @example const fatal: ErrorCodes["chart"][] = ["WRITE_FAILED", "TOO_LARGE"];
 */
export interface ErrorCodes {
  core:
    | "INVALID_VALUE"
    | "INVALID_NUMBER"
    | "INVALID_STRING"
    | "INVALID_KEY"
    | "INVALID_ACTION"
    | "INVALID_OPTION"
    | "INVALID_PLUGIN"
    | "PLUGIN_FAILED"
    | "UNKNOWN_KEY"
    | "WRONG_KIND"
    | "MISPLACED_NODE"
    | "TEMPLATE_IN_PLAIN_YAML"
    | "CYCLE"
    | "TOO_DEEP";
}

/** Any string. The intersection keeps the known codes from being absorbed, so that an editor offers them. */
type ErrorCode = ErrorCodes[keyof ErrorCodes] | (string & {});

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
  readonly code: ErrorCode;
  /** The message without the place. */
  readonly reason: string;
  readonly path: Path;
  readonly origin: Origin | undefined;

  constructor(code: ErrorCode, reason: string, { path = [], origin, cause }: ErrorDetails = {}) {
    const source = origin && formatOrigin(origin);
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

/** The type of `HelmgenError` within one package, where a code that the package does not list fails to compile. */
export type ErrorClass<Package extends keyof ErrorCodes> = new (
  code: ErrorCodes[Package],
  reason: string,
  details?: ErrorDetails,
) => HelmgenError;

/** `HelmgenError` itself, typed to take only this package's codes. */
export const CoreError: ErrorClass<"core"> = HelmgenError;

/** The same fault with another path or origin, and with `fault` as its cause. */
export function relocated(
  fault: HelmgenError,
  { path = fault.path, origin = fault.origin }: Omit<ErrorDetails, "cause">,
): HelmgenError {
  return new HelmgenError(fault.code, fault.reason, { path, origin, cause: fault });
}

/** Names a value that arrived where another was expected. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return `an object (${Object.prototype.toString.call(value).slice(8, -1)})`;
}
