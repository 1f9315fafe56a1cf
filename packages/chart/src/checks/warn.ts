import type { HelmgenError } from "@helmgen/core";

/** Hears of what is allowed but probably a mistake. Without one, the work of finding that can be left undone. */
export type Warn = ((warning: HelmgenError) => void) | undefined;
