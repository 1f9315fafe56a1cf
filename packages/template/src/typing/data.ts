import type { CoreNode, Each, Either, Entry, Expr, form, Open, Spelled, When } from "./forms.js";
import type { Finite } from "./templated.js";

/** The data that `B` renders as: the inverse of `Templated`. */
export type Data<B> = 0 extends 1 & B ? Open : DataOfEach<Finite<B>>;

type DataOfEach<B> =
  B extends Expr<infer T>
    ? T
    : B extends When<infer Body, infer Expected>
      ? Known<Body, Expected> | undefined
      : B extends Either<infer Body, infer Expected>
        ? Known<Body, Expected>
        : B extends Each<infer Body, infer Expected>
          ? Repeated<Body, Expected>
          : B extends Entry<infer Value>
            ? Record<string, MemberData<Value>>
            : B extends CoreNode
              ? never
              : B extends readonly (infer Element)[]
                ? ItemData<Element>[]
                : typeof form extends keyof B
                  ? B extends Spelled<infer T>
                    ? T
                    : never
                  : B extends object
                    ? Flat<DataFields<B>>
                    : B;

/** `Templated<T>` has no end, but its forms say which `T` they stand for. */
type Known<Body, Expected> = unknown extends Expected ? Data<Body> : Expected;

type Repeated<Body, Expected> = unknown extends Expected
  ? [EntryValue<Body>] extends [never]
    ? ItemData<Body>[]
    : Record<string, EntryValue<Body>>
  : Expected[];

type EntryValue<Body, Depth extends unknown[] = []> = Depth["length"] extends 4
  ? never
  : Body extends Entry<infer Value>
    ? MemberData<Value>
    : Body extends When<infer Inner> | Either<infer Inner> | Each<infer Inner>
      ? EntryValue<Inner, [...Depth, 0]>
      : never;

type ItemData<Element> = ItemDataOfEach<Finite<Element>>;

type ItemDataOfEach<Element> =
  Element extends Each<infer Body, infer Expected>
    ? unknown extends Expected
      ? ItemData<Body>
      : Expected
    : Element extends When<infer Body, infer Expected> | Either<infer Body, infer Expected>
      ? unknown extends Expected
        ? ItemData<Body>
        : Expected
      : MemberDataOfEach<Element>;

/** The data of an item or a field, where it is there. An expression that is null gives none. */
type MemberData<B> = MemberDataOfEach<Finite<B>>;

type MemberDataOfEach<B> =
  B extends Expr<infer T> ? Exclude<T, null | undefined> : Exclude<Data<B>, undefined>;

type DataFields<B> = {
  -readonly [Key in keyof B as IsOptional<B, Key> extends true ? never : Key]: Data<B[Key]>;
} & {
  -readonly [Key in keyof B as IsOptional<B, Key> extends true ? Key : never]?: MemberData<B[Key]>;
};

type IsOptional<B, Key extends keyof B> = string extends Key ? false : MayBeAbsent<B[Key]>;

type MayBeAbsent<B> = 0 extends 1 & B
  ? false
  : true extends (
        B extends undefined | When<unknown, Open>
          ? true
          : B extends Expr<infer T>
            ? IsMissing<T>
            : false
      )
    ? true
    : false;

type IsMissing<T> = 0 extends 1 & T ? false : undefined extends T ? true : false;

export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The data of `B` when it is not absent. */
export type Present<B> = 0 extends 1 & Data<B> ? Open : NonNullable<Data<B>>;

/** What a list or map holds. For a count, its numbers. */
export type ItemOf<B> = Content<Present<B>>;

type Content<T> = 0 extends 1 & T
  ? Open
  : T extends readonly (infer Item)[]
    ? Item
    : T extends number
      ? number
      : T extends object
        ? T[keyof T]
        : never;

/** The keys of a map, or the indexes of a list or count. */
export type KeyOf<B> = 0 extends 1 & Data<B>
  ? Open
  : Present<B> extends readonly unknown[] | number
    ? number
    : string;

/** The data of mappings laid over one another. */
export type Merged<Parts extends readonly unknown[]> = WithContent<Layered<Parts>, Parts[number]>;

/** Under a key that is not named, there can be what any of the parts holds. */
type WithContent<T, Part> = {
  [Key in keyof T]: string extends Key
    ? Exclude<Part extends unknown ? ItemOf<Part> : never, undefined>
    : T[Key];
} & {};

type Layered<Parts extends readonly unknown[], Result = unknown> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? Layered<Rest, Over<Result, undefined extends Data<First> ? Partial<Present<First>> : Present<First>>>
  : Parts extends readonly []
    ? Result
    : Over<Result, Partial<Present<Parts[number]>>>;

type Over<Under, Top> = 0 extends 1 & Top
  ? Under & Record<string, Open>
  : string extends keyof Top
    ? Under & Record<string, Exclude<Top[keyof Top], undefined>>
    : Showing<Under, Top> & Without<Top, Exclude<NamedKeys<Under>, RequiredKeys<Top>>>;

/** What `Top` need not cover. Under a key that it may have, there is the value of either. */
type Showing<Under, Top> = {
  [Key in keyof Under as Key extends RequiredKeys<Top> ? never : Key]:
    | Under[Key]
    | (Key extends keyof Top ? Exclude<Top[Key], undefined> : never);
};

type NamedKeys<T> = keyof { [Key in keyof T as string extends Key ? never : Key]: unknown };

type Without<T, Keys> = { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] };

type RequiredKeys<T> = { [Key in keyof T]-?: undefined extends T[Key] ? never : Key }[keyof T];
