import type { AnyNode, Path } from "@helmgen/core";
import { resolvePlain } from "@helmgen/core/internal";
import { commentBelow } from "../comments.js";
import { childrenOf, type Data } from "../data.js";
import { type TypeName, typeOf } from "./json-schema.js";

// A default shows one type that a chart takes, and its users give others. These tables say which.

/** Kubernetes' int-or-string and quantity fields, and names that people give unquoted numbers. */
const NUMBER_OR_STRING =
  /(?:port|available|surge|cpu|memory|storage|size|limit|tag|version|password|timeout|interval|duration|period|ttl|retention|mode)$|^(?:id|uid|gid|value|hugepages-.*)$/i;
/** Maps whose every value is a quantity or a port. */
const QUANTITIES = /^(?:limits|requests|hard|ports|containerPorts|nodePorts)$/;
/** Whole numbers that are sure to stay whole. */
const WHOLE =
  /(?:replicas?|count|ports?|seconds|(?:failure|success)threshold|runAs(?:User|Group)|fsGroup|history\w*|available|surge)$/i;
/** Text that holds a number, with or without a unit. */
const MEASURE = /^[-+]?\d[\d.]*(?:[A-Za-z]{1,2}|%)?$/;

/** Collections that charts take as a list or as a map, whichever their empty default shows. */
const LIST_OR_MAP = /^(?:extra|additional)?(?:args|env|envs|envVars)$/i;
/** A comment that offers a template, which comes as a string. */
const TEMPLATED = /\btpl\b|\btemplated\b|\ba template\b|\bas templates?\b/i;

/**
 * The types that a value may take. None but null stands for any.
 *
 * They start as those of its hint, or else of its default, and each rule after that only adds to them: a name that
 * takes numbers and strings alike, a comment that offers a template, and an example beside an empty default.
 */
export function inferTypes(value: Data, path: Path, node: AnyNode, hinted: readonly TypeName[]): TypeName[] {
  const name = String(path.at(-1));
  const hasHint = hinted.some((type) => type !== "null");
  const types = hasHint ? [...hinted, typeOf(value)] : typesOfDefault(value, name);
  const has = (...wanted: TypeName[]): boolean => wanted.some((type) => types.includes(type));

  if (NUMBER_OR_STRING.test(name) || QUANTITIES.test(String(path.at(-2)))) {
    if (has("integer", "number")) types.push("string");
    else if (has("string")) types.push("number");
  }
  if (has("array", "object") && TEMPLATED.test(node.comment)) types.push("string");
  if (!hasHint && isPlaceholder(node)) {
    types.push(...(LIST_OR_MAP.test(name) ? (["array", "object"] as const) : typeOfExample(node, name)));
  }
  return types;
}

function typesOfDefault(value: Data, name: string): TypeName[] {
  if (typeof value === "number") return WHOLE.test(name) ? [typeOf(value)] : ["number"];
  if (typeof value !== "string") return [typeOf(value)];
  if (value === "") return ["string", "number", "boolean"];
  if (typeof resolvePlain(value) === "boolean") return ["string", "boolean"];
  return MEASURE.test(value) ? ["string", "number"] : ["string"];
}

/** Whether a default is `""`, `{}` or `[]`, which authors choose with little regard for what will go there. */
function isPlaceholder(node: AnyNode): boolean {
  return node.kind === "scalar" ? node.value === "" : childrenOf(node).length === 0;
}

/** What a commented-out example shows: one below the value, or one above it that repeats its key. */
function typeOfExample(node: AnyNode, name: string): TypeName[] {
  const above = node.comment.split("\n").map((line) => line.trim());
  const below = commentBelow(node).trim();
  const example = above.includes(`${name}:`) ? (above[above.indexOf(`${name}:`) + 1] ?? "") : below;
  if (example.startsWith("- ")) return ["array"];
  return /^[a-z][\w./-]*:(?:\s|$)/.test(example) ? ["object"] : [];
}
