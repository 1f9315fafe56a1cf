/** What the transformed source calls the recorder. */
export const RECORDER = "__helmgenOrigins";
