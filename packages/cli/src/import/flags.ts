/** The options of `helmgen import`. */
export interface ImportFlags {
  readonly out?: string;
  readonly force?: boolean;
  readonly strict?: boolean;
  readonly verify: boolean;
  readonly json?: boolean;
  readonly typesOnly?: boolean;
}
