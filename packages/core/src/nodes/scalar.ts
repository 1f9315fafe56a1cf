import { CoreError } from "../errors.js";
import { expectText, type Modifier } from "./attributes.js";
import { node } from "./convert.js";
import { Node } from "./node.js";

/** What a scalar can hold. */
export type ScalarValue = null | boolean | number | bigint | string;

/** One value: data, or source that is written as it is. Made by `node()` and `raw()`. */
export class Scalar extends Node {
  value: ScalarValue;
  /** Whether `value` is template source, and not data. */
  raw: boolean;

  /** @internal */
  constructor(value: ScalarValue) {
    super();
    this.value = value;
    this.raw = false;
  }

  get kind(): "scalar" {
    return "scalar";
  }

  /** Changes the value and keeps the attributes. A string is data; give `raw()` for source. */
  override setValue(value: unknown): this {
    const next = node(value);
    if (next.kind !== "scalar") {
      throw new CoreError(
        "WRONG_KIND",
        `a scalar cannot hold a ${next.kind}; use replace() on the parent mapping`,
      );
    }
    this.value = next.value;
    this.raw = next.raw;
    return this;
  }

  /** The value as text, without quotes. */
  override toString(): string {
    return String(this.value);
  }
}

/**
 * A scalar or key that is written as it is, for template code. Its later lines are indented to fit.
 *
 * @example raw("{{ .Values.image | quote }}")
 */
export function raw(source: string, ...modifiers: readonly Modifier[]): Scalar {
  const scalar = node(expectText(source, "raw"), ...modifiers);
  scalar.raw = true;
  return scalar;
}
