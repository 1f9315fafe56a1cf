import { resolvePlain } from "@helmgen/core/internal";
import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import { isIndented, type Piece } from "../evaluate/pieces.js";
import { argumentsOf, unnamed, type Value } from "../evaluate/values.js";
import { soleOutput } from "../layout/rows.js";
import { attempt, giveUp } from "../unconvertible.js";
import type { Holes } from "./holes.js";
import { type Member, NULL, type Scalar } from "./members.js";

/** Whether a value is one name, and so cannot be several items. */
type IsName = (value: Value) => boolean;

interface Flow {
  readonly holes: Holes;
  readonly isName: IsName;
}

/** Plain text on one line that holds nothing of YAML's own. */
const SIMPLE = /^[\w/\uE000](?:[^\n#:]|:\S)*$/;

/** A scalar or a flow collection, or `undefined` if only the rendered text can be read as one. */
export function readFlow(text: string, holes: Holes, isName: IsName = () => false): Member[] | undefined {
  if (SIMPLE.test(text)) return [inline(plain(holes.reveal(text.trim())))];
  if (/^[&*!]/.test(text)) giveUp("it uses an anchor or a tag of YAML");
  const { contents, errors } = parseDocument(text, { schema: "failsafe", uniqueKeys: false });
  if (errors.length > 0) return undefined;
  return attempt<Member[] | undefined>(
    () => membersOf(contents, { holes, isName }, false),
    () => undefined,
  );
}

export function readKey(text: string, holes: Holes): Scalar {
  if (/^(?:[&*!?]|<<$)/.test(text)) giveUp("it uses an anchor or a tag of YAML");
  const [key] = /^["']/.test(text) ? (readFlow(text, holes) ?? []) : [plain(holes.reveal(text))];
  if (key?.kind === "constant" && key.value === null) giveUp("one of its keys is null");
  if (key?.kind === "scalar" && key.pieces.some(isIndented))
    giveUp("a key goes on from the last line of an action");
  return key?.kind === "constant" || key?.kind === "scalar"
    ? key
    : giveUp("one of its keys is no valid YAML");
}

function membersOf(node: unknown, flow: Flow, isInFlow: boolean): Member[] {
  if (node === null) return [NULL];
  if (isScalar(node)) return [inline(scalarOf(node, flow, isInFlow))];
  if (!(isSeq(node) || isMap(node)) || !node.flow) return giveUp("it is no flow collection");
  if (node.items.length === 0) return [{ kind: "empty", shape: isSeq(node) ? "list" : "map" }];
  if (isSeq(node)) return node.items.map((item) => ({ kind: "item", body: membersOf(item, flow, true) }));
  return node.items.map(({ key, value }) => ({
    kind: "entry",
    key: scalarOf(key, flow, true),
    body: membersOf(value ?? giveUp("an entry has no value"), flow, true),
  }));
}

function scalarOf(node: unknown, { holes, isName }: Flow, isInFlow: boolean): Scalar {
  if (!isScalar(node) || node.anchor || node.tag) return giveUp("it is no plain scalar");
  const pieces = holes.reveal(String(node.value ?? ""));
  if (node.type !== "PLAIN")
    return isText(pieces)
      ? { kind: "constant", value: pieces.join("") }
      : { kind: "scalar", pieces, quote: node.type === "QUOTE_SINGLE" ? "'" : '"' };
  if (isInFlow && !pieces.every((piece) => isOneItem(piece, isName)))
    giveUp("an action may print several items");
  return plain(pieces);
}

function isOneItem(piece: Piece, isName: IsName): boolean {
  if (typeof piece === "string") return true;
  if (piece.kind !== "output") return false;
  return (
    isName(piece.value) || argumentsOf(unnamed(piece.value), "quote", "squote", "int", "toJson") !== undefined
  );
}

function plain(pieces: readonly Piece[]): Scalar {
  if (!isText(pieces)) return { kind: "scalar", pieces, quote: "" };
  const value = resolvePlain(pieces.join(""));
  if (typeof value !== "bigint") return { kind: "constant", value };
  if (!Number.isSafeInteger(Number(value)))
    giveUp(`the number ${value} has more digits than JavaScript keeps`);
  return { kind: "constant", value: Number(value) };
}

function inline(scalar: Scalar): Member {
  const output = scalar.kind === "scalar" && !scalar.quote ? soleOutput(scalar.pieces) : undefined;
  return output ? { kind: "splice", value: output.value, isInline: !output.hang } : scalar;
}

function isText(pieces: readonly Piece[]): boolean {
  return pieces.every((piece) => typeof piece === "string");
}
