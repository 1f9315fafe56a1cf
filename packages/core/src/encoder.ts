import { CoreError, describe } from "./errors.js";
import { node } from "./nodes/convert.js";
import type { AnyNode } from "./nodes/kinds.js";
import { applyOptions, DEFAULTS, type EncoderOptions, type Settings } from "./options.js";
import { runHook } from "./plugin.js";
import { printRoot } from "./print/documents.js";
import { resolve } from "./tree/resolve.js";

/** Anything that takes text, such as `process.stdout`. */
export interface Writer {
  write(text: string): unknown;
}

/**
 * Writes documents to a writer. Once the writer has thrown, nothing more is written, and every later call throws
 * that first error again.
 *
 * @example new Encoder(process.stdout, { indent: 4 }).encode({ kind: "Service" });
 */
export class Encoder {
  readonly #writer: Writer;
  #settings: Settings;
  #failure: { readonly error: unknown } | undefined;
  #started = false;

  constructor(writer: Writer, options?: EncoderOptions) {
    if (typeof writer?.write !== "function") {
      throw new CoreError("INVALID_OPTION", `a writer needs a write(text) method, got ${describe(writer)}`);
    }
    this.#writer = writer;
    this.#settings = applyOptions(DEFAULTS, options);
  }

  /** Changes the given options for the documents that follow. */
  set(options: EncoderOptions): this {
    this.#settings = applyOptions(this.#settings, options);
    return this;
  }

  /** Writes a node, or anything that `node()` takes. If it cannot be encoded, none of it is written. */
  encode(value: unknown): this {
    if (this.#failure) throw this.#failure.error;
    this.write(print(value, this.#settings, this.#started));
    this.#started = true;
    return this;
  }

  /** Passes text to the writer as it is. */
  write(text: string): this {
    if (this.#failure) throw this.#failure.error;
    try {
      this.#writer.write(text);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    return this;
  }
}

/**
 * Encodes a node, or anything that `node()` takes.
 *
 * @example stringify({ replicas: node(2, block("if .Values.fixed")) })
 */
export function stringify(value: unknown, options?: EncoderOptions): string {
  return print(value, applyOptions(DEFAULTS, options), false);
}

function print(value: unknown, settings: Settings, follows: boolean): string {
  let root: AnyNode = resolve(node(value), settings.template);
  for (const plugin of settings.plugins) {
    if (!plugin.transform) continue;
    const copy = root.clone();
    root = runHook(plugin, () => resolve(node(plugin.transform?.(copy) ?? copy), settings.template));
  }
  return printRoot(root, settings, follows);
}
