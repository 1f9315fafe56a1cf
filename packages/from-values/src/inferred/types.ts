import type { DataOf, Group, Leaf, Shape } from "@helmgen/template";
import type { EnumeratedName } from "../schema/enumerated.js";

// biome-ignore lint/suspicious/noExplicitAny: only `any` fits every field of a typed resource
type Open = any;

/** The group that some defaults declare, with the descriptions and types of `Hints`. */
export type Inferred<Defaults, Hints> = Group<LeavesOf<FieldsOf<Defaults, Hints>>>;

type LeavesOf<Fields> = { [Key in keyof Fields]: Leaf<Fields[Key]> };

/**
 * A key takes its documentation from each type that it is mapped from, so this maps over both. The condition always
 * holds: it makes hover show the fields in place of this name.
 */
type FieldsOf<Defaults, Hints> = Defaults extends unknown
  ? {
      -readonly [Key in keyof (Keys<Hints> & Keys<Defaults>) as Key extends keyof Defaults
        ? Key
        : IfOptional<Hints, Key & keyof Hints>]: Key extends keyof Defaults
        ? TypeOf<Defaults[Key], Key extends keyof Hints ? Hints[Key] : never, Lowercase<Key & string>>
        : Hints[Key & keyof Hints];
    }
  : never;

/** An optional key of the hints declares a value that has no default. */
type IfOptional<Hints, Key extends keyof Hints> = object extends Pick<Hints, Key> ? Key : never;

/** Without the keys' types, since an intersection in which two of those clash has no keys at all. */
type Keys<T> = { [Key in keyof T]-?: unknown };

/** A declaration has its own type. A plain default has that of its hint, for as long as the two agree. */
type TypeOf<Default, Hint, Name> =
  Default extends Group<infer Inner extends Shape>
    ? FieldsOf<Inner, HintsIn<Hint>>
    : Default extends Leaf<unknown> | { readonly "~standard": { readonly validate: unknown } }
      ? DataOf<Default>
      : unknown extends Hint
        ? Open
        : Default extends readonly (infer Item)[]
          ? Hinted<ItemType<Item, Name>[], Hint>
          : [Default extends object ? keyof Default : never] extends [never]
            ? Hinted<Default extends "" ? Open : Default extends string ? Text<Name> : DataOf<Default>, Hint>
            : FieldsOf<Default, HintsIn<Hint>>;

type Hinted<Plain, Hint> = [Hint] extends [never] ? Plain : [Hint] extends [Plain | undefined] ? Hint : Plain;

/** A hint that names no keys says nothing of an object's. */
type HintsIn<Hint> = string extends keyof Hint ? unknown : Hint;

/** Scalars of one type show what a list holds. Objects show only some of the keys that its items may have. */
type ItemType<Item, Name> = [Item] extends [never]
  ? Open
  : [Item] extends [string]
    ? Text<Name>
    : [Item] extends [number] | [boolean]
      ? DataOf<Item>
      : Open;

type Text<Name> = [Name] extends [never] ? string : Name extends EnumeratedName ? Open : string;
