import { functionOf } from "../source/bindings.js";
import { copiesOrWalks } from "../source/loops.js";
import { descendantsOf, dottedName, isName, parentOf, type Syntax } from "../source/tree.js";
import { factsOf, spreadsIn } from "../values.js";
import type { Rule } from "./context.js";

/** A warning that JavaScript has met the one item that a list gives it. */
export function seesOneItem(construct: string, fix: string): string {
  return `${construct} sees one item in place of all those that Helm finds in the list; write ${fix}`;
}

/** What goes through a list item by item: `for…of`, `Array.from()` with a function, `new Set()`, and a call's `...`. */
export const iteration: Rule = (node, { probes, warn }) => {
  const watch = (list: Syntax, construct: string, fix: string, isRight = (): boolean => false): void =>
    probes.watch(list, (value) => {
      if ((factsOf(value) || spreadsIn(value).length > 0) && !isRight())
        warn(list, seesOneItem(construct, fix));
    });

  if (node.type === "ForOfStatement") {
    const item = node.left.type === "VariableDeclaration" ? node.left.declarations[0]?.id : node.left;
    watch(node.right, "for…of", "each(list, (item) => …)", () => copiesOrWalks(item, node.body));
  } else if (node.type === "CallExpression" || node.type === "NewExpression") {
    const [first, second] = node.arguments;
    if (first && first.type !== "SpreadElement") {
      if (isName(node.callee, "Set")) watch(first, "new Set()", "fn.uniq(list)");
      // With no function it is the same as `[...list]`.
      if (second && dottedName(node.callee) === "Array.from")
        watch(first, "Array.from()", "each(list, (item) => …)");
    }
    for (const argument of node.arguments) {
      if (argument.type === "SpreadElement")
        watch(
          argument.argument,
          "this call",
          "a function that takes the list itself, or reduce(list, …)",
          () => mayGather(argument),
        );
    }
  }
};

/** Whether the function may put these arguments into an array again, as `push()` and a rest parameter do. */
function mayGather(spread: Syntax): boolean {
  const call = parentOf(spread) as Syntax<"CallExpression">;
  const fn = functionOf(call.callee);
  if (!fn) return true;
  const rest = fn.params.findIndex(({ type }) => type === "RestElement");
  if (rest < 0) return descendantsOf(fn.body).some((node) => isName(node, "arguments"));
  return rest <= (call.arguments as Syntax[]).indexOf(spread);
}
