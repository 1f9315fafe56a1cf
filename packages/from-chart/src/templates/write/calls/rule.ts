import type { Call } from "../../evaluate/values.js";
import type { Code } from "../code.js";
import type { Writer } from "../writer.js";

/** Writes a call, or gives `undefined` before it has written any argument. */
export type Rule = (value: Call, writer: Writer) => Code | undefined;

/** Rules by the names of their functions, with spaces between those that share one. */
export type Rules = Readonly<Record<string, Rule>>;
