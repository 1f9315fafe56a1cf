import type { AnyNode } from "@helmgen/core";
import { apply, opaque } from "./formulas.js";
import type { Formula } from "./types.js";

const VALUES = /(index\s+\$?)?\.Values\b((?:\)?\.\w+)*)((?:\s+"[^"\\]*")*)/g;
/** Functions that give a value a meaning beyond its type. */
const PARSING = /(?<![.\w])(?:until|untilStep|repeat|semver\w*|from(?:Yaml|Json)\w*|b64dec|rand[A-Z]\w+)\b/;
const BRANCHING = /\{\{-?\s*((?:else\s+)?(?:if|with|range)\s.*?)\s*-?\}\}/gs;

/** Template code that the author wrote. All that is known of it is the values that it names. */
export function handwritten(source: string): Formula {
  const inputs = [...source.matchAll(VALUES)].map(([, index, fields = "", strings = ""]): Formula => {
    const keys = index ? [...strings.matchAll(/"([^"]*)"/g)].map(([, key = ""]) => key) : [];
    return { kind: "input", path: ["Values", ...(fields.match(/\w+/g) ?? []), ...keys] };
  });
  const [reader] = PARSING.exec(source) ?? [];
  return opaque("hand-written code", reader ? [apply(reader, ...inputs)] : inputs);
}

/** The template code that a core node prints, apart from its children. */
export function codeOf(node: AnyNode): string {
  if (node.kind === "splice") return node.pipeline;
  if (node.kind === "aside") return node.action;
  return node.kind === "scalar" ? node.toString() : "";
}

/** The actions by which a core node decides what is rendered. */
export function actionsOf(node: AnyNode): string[] {
  const own =
    node.kind === "control"
      ? node.branches.map(({ action }) => action).filter((action) => action !== "else")
      : [...codeOf(node).matchAll(BRANCHING)].map(([, action = ""]) => action);
  return node.block ? [node.block, ...own] : own;
}

/** A hand-written action, as a condition. */
export function actionFormula(action: string): Formula {
  return opaque(`the hand-written "${action}"`, [handwritten(action)]);
}
