import { resolvePlain } from "@helmgen/core/internal";
import { armsOf, isBlock, type Piece } from "../evaluate/pieces.js";
import { pathOf, type Value } from "../evaluate/values.js";
import { memberSchema, valuePathOf } from "../plan/declared.js";
import type { ChartContext } from "./writer.js";

/**
 * What YAML may make of a text that is printed without quotes: surely that `string`, some other `scalar` such as a
 * number, or anything at all because the text has YAML's own `syntax` in it.
 */
export type Spelling = "string" | "scalar" | "syntax";

const ORDER: readonly Spelling[] = ["string", "scalar", "syntax"];

function loosest(spellings: readonly Spelling[]): Spelling {
  return ORDER.findLast((one) => spellings.includes(one)) ?? "string";
}

const HAS_SYNTAX = /^(?:[\s"'[{|>&*!%@`#]|- )|\n|: | #|[\s:]$/;
const SERIALIZES = /^(?:s?quote|to(?:Yaml|\w*Json|Toml)|n?indent|fromYaml)$/;
const MAKES_NAME = /^(?:trunc|sha\d+sum|b64enc|rand\w+|uuidv4|kebabcase)$/;

const known = new WeakMap<object, Spelling>();

function remembered(key: object, find: () => Spelling): Spelling {
  if (!known.has(key)) known.set(key, "syntax").set(key, find());
  return known.get(key) as Spelling;
}

export function spellingOf(value: Value, chart: ChartContext): Spelling {
  const of = (...values: readonly Value[]): Spelling => loosest(values.map((one) => spellingOf(one, chart)));
  switch (value.kind) {
    case "literal":
      return value.value === "" ? "string" : ofText(String(value.value ?? ""));
    case "variable":
      return remembered(value, () => of(value.value));
    case "choice":
      return of(value.body, value.otherwise);
    case "include": {
      const pieces = chart.structures.named(value.name)?.pieces;
      return pieces ? remembered(pieces, () => spellingOfPieces(pieces, chart)) : "syntax";
    }
    case "list":
    case "dict":
    case "fold":
      return "syntax";
    case "call": {
      if (SERIALIZES.test(value.name)) return "syntax";
      if (MAKES_NAME.test(value.name)) return "string";
      if (value.name === "default" || value.name === "coalesce" || value.name === "or")
        return of(...value.args);
      if (value.name === "tpl")
        return loosest([
          "scalar",
          isTemplate(value.args[0], chart) ? "scalar" : of(...value.args.slice(0, 1)),
        ]);
      if (value.name === "printf" || value.name === "print") {
        const pieces = value.args.map(
          (arg): Piece =>
            arg.kind === "literal" ? String(arg.value).replace(/%\w/g, "0") : { kind: "output", value: arg },
        );
        return spellingOfPieces(pieces, chart);
      }
      const subject = of(...value.args.slice(-1));
      return /^(?:trim\w*|lower|upper|replace|required|toString)$/.test(value.name) ? subject : "scalar";
    }
    default: {
      const path = valuePathOf(value);
      if (!path)
        return /^(?:Release|Chart)\.(?:Name|Namespace|Service|Version)$/.test(pathOf(value)?.join(".") ?? "")
          ? "string"
          : "scalar";
      const preset = path.reduce(memberSchema, chart.schema).default;
      const hasSyntax =
        typeof preset === "string" ? HAS_SYNTAX.test(preset) : typeof preset === "object" && preset !== null;
      return hasSyntax ? "syntax" : "scalar";
    }
  }
}

/** A default that starts with an action has no syntax in that. */
function isTemplate(value: Value | undefined, { schema }: ChartContext): boolean {
  const preset = value && valuePathOf(value)?.reduce(memberSchema, schema).default;
  return (
    typeof preset === "string" &&
    preset.includes("{{") &&
    !HAS_SYNTAX.test(preset.replace(/\{\{.*?\}\}/g, "x"))
  );
}

function ofText(text: string): Spelling {
  return HAS_SYNTAX.test(text) ? "syntax" : resolvePlain(text) === text ? "string" : "scalar";
}

export function spellingOfPieces(given: readonly Piece[], chart: ChartContext): Spelling {
  const pieces = given.filter(
    (piece) => typeof piece === "string" || (piece.kind !== "comment" && piece.kind !== "fail"),
  );
  const own = pieces.map((piece): Spelling => {
    if (typeof piece === "string") return pieces.length === 1 ? ofText(piece) : "scalar";
    if (isBlock(piece)) return loosest(armsOf(piece).map((arm) => spellingOfPieces(arm, chart)));
    return piece.kind === "output" && piece.hang === undefined ? spellingOf(piece.value, chart) : "syntax";
  });
  if (pieces.length < 2) return loosest(own);
  const outline = pieces.map((piece) => (typeof piece === "string" ? piece : "0")).join("");
  if (own.includes("syntax") || HAS_SYNTAX.test(outline)) return "syntax";
  const isName = (piece: Piece, index: number): boolean =>
    typeof piece === "object" && piece.kind === "output" && own[index] === "string";
  return /[^\d.]/.test(outline.replace(/^[-+]/, "")) || pieces.some(isName) ? "string" : "scalar";
}
