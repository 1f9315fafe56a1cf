import { type HelmgenError, type Mapping, node } from "@helmgen/core";
import { schemaSource } from "@helmgen/template";
import { FromValuesError } from "./errors.js";
import { checkOptions } from "./options.js";
import { decode } from "./parse/decode.js";
import { parse } from "./parse/parse.js";
import { Reader } from "./read/reader.js";
import { rewrap } from "./read/rewrap.js";
import { readRoot } from "./read/root.js";
import { toSchema } from "./schema/to-schema.js";

/** How a values file is read. */
export interface FromValuesOptions {
  /** The file's name in errors and warnings. Defaults to `values.yaml`. */
  readonly file?: string | undefined;
  /** Called for each place where Helm reads something other than the file seems to say, such as a repeated key. */
  readonly onWarning?: ((warning: HelmgenError) => void) | undefined;
  /** Lets the encoder and its plugins break comments into lines anew. Defaults to `false`: they stay verbatim. */
  readonly rewrap?: boolean | undefined;
}

/**
 * Reads a values file as Helm does, from text, bytes or a plain object. The mapping keeps the file's comments and
 * layout, so `stringify(tree, { template: false })` gives the file back with only your changes.
 *
 * @example fromValues("image:\n  tag: '1.0' # pinned\n").get("image", "tag")?.setValue("2.0")
 */
export function fromValues(
  source: string | Uint8Array | ArrayBuffer | object,
  options: FromValuesOptions = {},
): Mapping {
  checkOptions(options, { file: "string", onWarning: "function", rewrap: "boolean" });
  const content = typeof source === "string" ? source : bytesOf(source);
  const tree = content === undefined ? fromObject(source) : fromText(content, options);
  return tree.set(schemaSource(toSchema));
}

function fromText(content: string | Uint8Array, options: FromValuesOptions): Mapping {
  const parsed = parse(decode(content, options.file ?? "values.yaml"));
  const tree = readRoot(new Reader(parsed, options.onWarning), parsed.root);
  if (options.rewrap) rewrap(tree);
  return tree;
}

function bytesOf(source: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source instanceof ArrayBuffer ? new Uint8Array(source) : undefined;
}

function fromObject(source: unknown): Mapping {
  const tree = typeof source === "object" && source !== null ? node(source) : undefined;
  if (tree?.kind === "mapping") return tree.clone();
  const got = tree ? `a ${tree.kind}` : String(source);
  throw new FromValuesError("NOT_A_MAPPING", `fromValues takes text, bytes or a plain object, got ${got}`);
}
