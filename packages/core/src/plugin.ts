import { CoreError, describe, type ErrorDetails, HelmgenError } from "./errors.js";
import type { AnyNode } from "./nodes/kinds.js";

/** One line of a comment, without its marker. The marker is `#` unless the line asks for `##`. */
export type CommentLine = string | { readonly text: string; readonly marker: "#" | "##" };

/** The room that a comment has. */
export interface CommentContext {
  /** Columns left for text after the indentation and `# `. At least 1. */
  readonly width: number;
}

/** Extends the encoder. */
export interface Plugin {
  /** Appears in errors. */
  readonly name: string;
  /**
   * Breaks a comment into lines, or returns `undefined` to leave it to the next plugin. Paragraphs in `text` are
   * separated by `\n`. Whatever comes back is written as a comment: it cannot become data or an action.
   */
  wrapComment?(text: string, context: CommentContext): readonly CommentLine[] | undefined;
  /** Changes a copy of the tree before it is written, or returns a tree to write in its place. */
  transform?(root: AnyNode): unknown;
}

const HOOKS = ["wrapComment", "transform"] as const;

/** Refuses what is not a plugin. */
export function checkPlugin(plugin: Plugin): void {
  const refuse = (reason: string): never => {
    throw new CoreError("INVALID_PLUGIN", reason);
  };
  if (typeof plugin === "function") refuse("a plugin must be an object; call the function that makes it");
  if (typeof plugin?.name !== "string" || !plugin.name)
    refuse(`a plugin needs a name, got ${describe(plugin)}`);
  for (const hook of HOOKS) {
    if (plugin[hook] !== undefined && typeof plugin[hook] !== "function") {
      refuse(`${hook} of plugin "${plugin.name}" must be a function, got ${describe(plugin[hook])}`);
    }
  }
}

/** Runs one of a plugin's hooks, and names the plugin if it throws. */
export function runHook<T>(plugin: Plugin, hook: () => T, locate?: () => ErrorDetails): T {
  try {
    return hook();
  } catch (cause) {
    const own = cause instanceof HelmgenError ? cause : undefined;
    const reason = own?.reason ?? (cause instanceof Error ? cause.message : describe(cause));
    const { path, origin } = locate?.() ?? own ?? {};
    throw new CoreError("PLUGIN_FAILED", `plugin "${plugin.name}" failed: ${reason}`, {
      path,
      origin,
      cause,
    });
  }
}
