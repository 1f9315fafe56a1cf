import type { Path } from "@helmgen/core";
import { childOf, isRecord } from "../data.js";

/**
 * A place in a resource, whether or not anything stands there. Its readers give nothing for a value of the wrong type,
 * which the schema reports, so that a rule need not check types.
 */
export class Field {
  readonly value: unknown;
  /** From the top of the YAML document, which is above the resource if that is an item of a List. */
  readonly path: Path;
  readonly parent: Field | undefined;

  /** The top of a resource, unless `parent` is given. */
  constructor(value: unknown, path: Path = [], parent?: Field) {
    this.value = value;
    this.path = path;
    this.parent = parent;
  }

  /** The top of the resource that this is in. */
  get resource(): Field {
    return this.parent?.resource ?? this;
  }

  /** The kind of the resource that this is in. */
  get kind(): string {
    return this.resource.at("kind").text ?? "";
  }

  /** Its own key or index. */
  get key(): string {
    return String(this.path.at(-1));
  }

  get text(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  get number(): number | undefined {
    return typeof this.value === "number" ? this.value : undefined;
  }

  /** Kubernetes takes a null for a field that is not there. */
  get isSet(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** Whether it is not set, or is `""`, `0` or `[]`, which Kubernetes mostly cannot tell from that. */
  get isEmpty(): boolean {
    return !this.value || (Array.isArray(this.value) && this.value.length === 0);
  }

  /** The items of a list. */
  get items(): Field[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.at(index)) : [];
  }

  /** The entries of a mapping, the null ones included. */
  get entries(): Field[] {
    return isRecord(this.value) ? Object.keys(this.value).map((key) => this.at(key)) : [];
  }

  at(...steps: Path): Field {
    return steps.reduce<Field>(
      (parent, step) => new Field(childOf(parent.value, step), [...parent.path, step], parent),
      this,
    );
  }

  /** The fields that are set at a path such as `ports.*.name`. `*` is every item, and `a|b` is both keys. */
  all(pattern: string): Field[] {
    const step = (fields: Field[], keys: string): Field[] =>
      fields
        .flatMap((field) => (keys === "*" ? field.items : keys.split("|").map((key) => field.at(key))))
        .filter(({ isSet }) => isSet);
    return pattern.split(".").reduce(step, [this]);
  }
}
