/** The longest source, in bytes or characters. Helm 4 itself stops at 5 MiB. */
export const MAX_SIZE = 16 * 2 ** 20;

/** The most keys, values, anchors, tags, comments and blank lines. So many fit in a heap of 1 GB, whatever their shape. */
export const MAX_PARTS = 700_000;

/** Each of those counts once more for so many levels around it, for its indentation in the schema and the module. */
export const LEVELS_PER_PART = 10;

/** A long scalar counts once more for so many characters, as the parser builds it line by line and escape by escape. */
export const CHARACTERS_PER_PART = 40;

/** The most tokens, spaces and line breaks among them. Broken syntax makes some that belong to no value. */
export const MAX_TOKENS = 3_000_000;

/** The longest comment in which `@schema` is read. */
export const MAX_ANNOTATION = 250_000;

/** The deepest nesting, with aliases expanded. */
export const MAX_DEPTH = 100;
/** The reason given for deeper nesting. */
export const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep`;

/** The most values that aliases and merge keys may add. A long string or key counts once more for every 100 characters. */
export const MAX_EXPANSION = 200_000;

/** The most quoted strings and flow collections whose lines may start too far left. Each costs a second parse. */
export const MAX_REPAIRS = 100;
