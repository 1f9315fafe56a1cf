import type { Node, NodeSource } from "@helmgen/core";

/** Holds types only: nothing has this key when the program runs. */
export declare const form: unique symbol;

/** Holds types only, too. It tells the forms apart, so the compiler explains a mismatch by the one that was meant. */
declare const kind: unique symbol;

/** The type of what nothing is declared about. It is `any` so that it fits every field. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Open = any;

/**
 * A core node. `Node` itself has a `kind`, as every resource does, and in a union with one that keeps the compiler
 * from pointing at the field that is wrong.
 */
export interface CoreNode {
  readonly [kind]?: "node";
  mapChildren(map: never): Node;
}

/** A `T` that Helm works out when it renders. */
export interface Expr<T> extends NodeSource {
  readonly [kind]: "expression";
  readonly [form]: { readonly value: T };
}

// `Expected` is inferred from where the call stands, and says which data a `Body` without end stands for.

/** What `when()` gives without an `otherwise`: `Body`, or nothing at all. */
export interface When<Body, Expected = unknown> extends NodeSource {
  readonly [kind]: "when";
  readonly [form]: { readonly body: Body; expects(value: Expected): void };
}

/** What `when()` gives with an `otherwise`: always one of `Body`. */
export interface Either<Body, Expected = unknown> extends NodeSource {
  readonly [kind]: "either";
  readonly [form]: { readonly body: Body; expects(value: Expected): void };
}

/** What `each()` gives: any number of `Body`. */
export interface Each<Body, Expected = unknown> extends NodeSource {
  readonly [kind]: "each";
  readonly [form]: { readonly body: Body; expects(value: Expected): void };
  [Symbol.iterator](): Iterator<Each<Body>>;
}

/** Marks the object form of `Templated<T>`. It also keeps an expression from passing as an object of optional fields. */
export interface Spelled<T> {
  readonly [kind]?: "object";
  readonly [form]?: { expects(value: T): void };
}

/** What `entry()` gives: one entry of a mapping. */
export interface Entry<Value> extends NodeSource {
  readonly [kind]: "entry";
  readonly [form]: { readonly body: Value };
}

/** An expression whose fields and items are expressions too. It has no methods, so a field may have any name. */
export type Ref<T> = 0 extends 1 & T ? OpenRef : unknown extends T ? OpenRef : Reference<T>;

/** Its name keeps the compiler's messages from spelling out every field. */
type Reference<T> = Expr<T> & Parts<NonNullable<T>, Absence<T>>;

/** A reference to something undeclared, which has every field. */
export interface OpenRef extends Expr<Open> {
  readonly [key: string]: Open;
  [Symbol.iterator](): Iterator<Each<Expr<Open>>>;
}

type Absence<T> = [Extract<T, null | undefined>] extends [never] ? never : undefined;

type Parts<T, Absent> = [T] extends [readonly (infer Item)[]]
  ? ListParts<Item>
  : [T] extends [object]
    ? { readonly [Key in keyof T]-?: Ref<Field<T, Key> | Absent> }
    : unknown;

type Field<T, Key extends keyof T> = string extends Key ? T[Key] | undefined : T[Key];

/** A list can be spread into an array: `["serve", ...values.args]`. */
export interface ListParts<Item> {
  readonly [index: number]: Ref<Item | undefined>;
  [Symbol.iterator](): Iterator<Each<Expr<Item>>>;
}
