import type { ValueUse } from "../conversion.js";
import { armsOf, type Block, isBlock, type Piece } from "../evaluate/pieces.js";
import { argumentsOf, type Call, operandsOf, type Value } from "../evaluate/values.js";
import { type Field, fieldAt, itemOf } from "../kubernetes/fields.js";
import type { Row } from "../layout/rows.js";
import { needsOf } from "../write/function-table.js";
import { keyOf, type Member } from "../yaml/members.js";
import { valuePathOf } from "./declared.js";
import { untrimmed } from "./structures.js";

/** How something is used in one place. */
export interface Use {
  readonly as: ValueUse["as"];
  readonly always: boolean;
  readonly field?: Field | undefined;
}

/** Gathers how units use the chart's values and its named templates. */
export class Uses {
  readonly ofValues: ValueUse[] = [];
  readonly #ofTemplates = new Map<string, Use[]>();
  /** What each variable was already followed for. Without this, a chain of assignments would take exponential time. */
  readonly #followed = new Map<Value, Set<string>>();

  ofTemplate(name: string): readonly Use[] {
    return this.#ofTemplates.get(name) ?? [];
  }

  inYaml(members: readonly Member[], always: boolean, field: Field | undefined): void {
    for (const member of members) {
      if (isBlock(member)) {
        for (const arm of this.#entered(member, always)) this.inYaml(arm, false, field);
      } else if (member.kind === "entry") {
        if (member.key.kind === "scalar") this.inText(member.key.pieces, always);
        this.inYaml(member.body, always, fieldAt(field, keyOf(member)));
      } else if (member.kind === "item") {
        this.inYaml(member.body, always, itemOf(field));
      } else if (member.kind === "splice") {
        this.#note(untrimmed(member.value), { as: "plain", always, field });
      } else if (member.kind === "fail") {
        this.inText([member], always);
      } else if ("pieces" in member || "rows" in member) {
        this.inText("pieces" in member ? member.pieces : member.rows, always);
      }
    }
  }

  /** With `mayBeYaml`, what is indented counts as YAML. */
  inText(pieces: readonly (Piece | Row)[], always: boolean, mayBeYaml = false): void {
    for (const piece of pieces) {
      if (typeof piece === "string" || piece.kind === "comment") continue;
      if (piece.kind === "line") this.inText(piece.pieces, always);
      else if (piece.kind === "fail") this.#note(piece.message, { as: "text", always });
      else if (piece.kind === "output")
        this.#note(piece.value, { as: mayBeYaml && piece.hang ? "plain" : "text", always });
      else for (const arm of this.#entered<Piece | Row>(piece, always)) this.inText(arm, false, mayBeYaml);
    }
  }

  #entered<T>(block: Block<T>, always: boolean): (readonly T[])[] {
    if (block.kind === "branch") this.#note(block.condition, { as: "test", always });
    else this.#note(block.loop.over, { as: "loop", always });
    return armsOf(block);
  }

  #note(value: Value, use: Use): void {
    const { as, always, field } = use;
    const path = valuePathOf(value);
    if (path) {
      const kind = field?.kind === "map" ? "object" : field?.kind;
      this.ofValues.push({ path, as, always, ...(kind && { field: kind }) });
      for (const key of argumentsOf(value, "index")?.slice(1) ?? []) this.#note(key, { as: "other", always });
    } else if (value.kind === "variable") {
      const followed = this.#followed.get(value) ?? new Set();
      if (followed.has(as)) return;
      this.#followed.set(value, followed.add(as));
      this.#note(value.value, use);
    } else if (value.kind === "choice") {
      this.#note(value.condition, { as: "test", always });
      for (const arm of [value.body, value.otherwise]) this.#note(arm, { ...use, always: false });
    } else if (value.kind === "call") {
      for (const [index, arg] of value.args.entries()) this.#note(arg, operandUse(value, index, use));
    } else {
      if (value.kind === "include") this.#noteTemplate(value.name, use);
      for (const operand of operandsOf(value)) this.#note(operand, { as: "other", always: false });
    }
  }

  #noteTemplate(name: string, use: Use): void {
    const uses = this.#ofTemplates.get(name) ?? [];
    this.#ofTemplates.set(name, uses);
    uses.push(use);
  }
}

function operandUse({ name, args }: Call, index: number, use: Use): Use {
  const { always, field } = use;
  const isInclude = untrimmed(args[index] as Value).kind === "include";
  switch (name) {
    case "toYaml":
    case "toJson":
      return { as: isInclude ? "text" : "data", always, field };
    case "quote":
    case "squote":
      return { as: "text", always, field };
    case "fromYaml":
    case "fromYamlArray":
      return { as: isInclude ? "plain" : "string", always };
    case "trim":
      return isInclude && use.as !== "text" ? use : { as: "string", always };
    case "not":
    case "empty":
      return { as: "test", always };
    case "and":
    case "or":
    case "default":
    case "coalesce":
      return { ...use, as: isInclude && use.as === "plain" ? "text" : use.as, always: false };
    // These take any other value for a list of one.
    case "join":
    case "sortAlpha":
      return { as: index === args.length - 1 ? "other" : "string", always };
    case "required":
      return index === 0 || isInclude ? { as: "text", always } : use;
    default:
      return { as: needsOf(name, args.length)[index] ?? "other", always };
  }
}
