import type { Formula } from "../analysis/types.js";
import { type FormulaTable, isCall } from "./formula-table.js";
import type { Members } from "./members.js";

const SYNONYMS = new Map([
  ["int", "int64"],
  ["atoi", "int64"],
  ["push", "append"],
  ["tuple", "list"],
  ["coalesce", "or"],
  ["empty", "not"],
  ["deepEqual", "eq"],
  ["get", "index"],
  ["toRawJson", "toJson"],
  ["fromYamlArray", "fromYaml"],
  ["fromJsonArray", "fromJson"],
]);

/** The name under which a function is known here. A `must` form differs only in how it fails. */
export function plainName(name: string): string {
  const plain = name.replace(/^must([A-Z])/, (_, first: string) => first.toLowerCase());
  return SYNONYMS.get(plain) ?? plain;
}

/** The formula for a call of one of Helm's functions, in the few operations that the search can see through. */
export function callFormula(members: Members, table: FormulaTable, name: string, args: Formula[]): Formula {
  const [first = table.nil, second = table.nil, third = table.nil] = args;
  const rest = args.slice(1);
  const listed = (...lists: Formula[]): Formula => {
    const known = lists.map((list) => members.entries(list));
    if (known.includes(undefined)) return table.call("concat", ...lists);
    return table.call("list", ...known.flatMap((entries) => entries?.map(([, item]) => item) ?? []));
  };
  switch (name) {
    case "and":
    case "or":
      return table.junction(name, args);
    case "not":
      return table.not(first);
    case "default":
      return table.junction("or", [second, first]);
    case "ternary":
      return table.choice(third, first, second);
    case "eq":
      return table.junction(
        "or",
        rest.map((other) => table.call("eq", first, other)),
      );
    case "index":
      return rest.reduce((of, key) => members.at(of, key), first);
    case "dig": {
      const found = args.slice(0, -2).reduce((of, key) => members.at(of, key), args.at(-1) ?? table.nil);
      return table.choice(table.call("present", found), found, args.at(-2) ?? table.nil);
    }
    case "hasKey":
      return members.has(first, second);
    case "first":
      return members.select(first, 0);
    case "merge":
      return members.merge(args);
    case "mergeOverwrite":
      return members.merge(args.toReversed());
    case "set":
      return members.merge([table.call("dict", second, third), first]);
    case "unset":
      return table.call("omit", first, second);
    case "append":
      return listed(first, table.call("list", second));
    case "prepend":
      return listed(table.call("list", second), first);
    case "concat":
      return listed(...args);
    case "print":
      return table.text(args);
    case "deepCopy":
      return first;
    // That an input is given to it as it is shows that the input is text.
    case "tpl":
      return first.kind === "input" ? table.call(name, first) : first;
    case "required":
      return second;
    case "fromYaml":
    case "fromJson":
      return decoded(table, first);
    case "lookup":
      return table.call(name);
    default:
      return table.call(name, ...args);
  }
}

/** What was encoded, where a text is only the encoding of something. */
function decoded(table: FormulaTable, text: Formula): Formula {
  if (isCall(text, "toYaml") || isCall(text, "toJson")) return text.args[0] ?? table.nil;
  if (isCall(text, "if")) {
    const [condition, ...arms] = text.args as [Formula, Formula, Formula];
    const [yes, no] = arms.map((arm) => decoded(table, arm)) as [Formula, Formula];
    // A value that is either YAML text or data comes to that data.
    return isCall(yes, "fromYaml") && yes.args[0] === no ? no : table.choice(condition, yes, no);
  }
  const isBlank = (part: Formula): boolean => part.kind === "constant" && !String(part.value).trim();
  const [only, second] = isCall(text, "text") ? text.args.filter((part) => !isBlank(part)) : [];
  return only && !second ? decoded(table, only) : table.call("fromYaml", text);
}
