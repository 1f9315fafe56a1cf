/** The longest source, in bytes or characters. Helm 4 itself stops at 5 MiB. */
export const MAX_SIZE = 16 * 2 ** 20;

/** The deepest nesting, with aliases expanded. */
export const MAX_DEPTH = 100;
export const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep`;

/** The most values that aliases and merge keys may add. A long string counts once for every 100 characters. */
export const MAX_EXPANSION = 200_000;

/** The most quoted strings and flow collections whose lines may start too far left. Each costs a second parse. */
export const MAX_REPAIRS = 100;
