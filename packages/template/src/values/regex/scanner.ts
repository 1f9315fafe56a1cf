/** How to read what JavaScript and RE2 both accept, but with different meanings. */
export interface Dialect {
  /** `[]` is empty and `[^]` is any character. In RE2, that `]` is the first member. */
  readonly emptyClasses: boolean;
  /** The pattern sees UTF-16 units, as a `RegExp` does without the flag `u`. */
  readonly utf16: boolean;
}

/** A position in a pattern's source. */
export class Scanner {
  readonly dialect: Dialect;
  #rest: string;

  constructor(source: string, dialect: Dialect) {
    this.#rest = source;
    this.dialect = dialect;
  }

  get done(): boolean {
    return this.#rest === "";
  }

  /** Whether `token`, which starts with `^`, comes next. */
  sees(token: RegExp): boolean {
    return token.test(this.#rest);
  }

  /** Moves past `token` if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  /** Moves past one code point. */
  next(): string {
    return this.take(/^./su)?.[0] ?? "";
  }
}
