import type { Path } from "@helmgen/core";
import ts from "typescript";

/**
 * The innermost property on `path`, starting from what `entry` exports. A template is encoded after the user's code
 * has returned, so a fault in it has a path but none of that code in its stack.
 */
export function locate(entry: ts.SourceFile, path: Path, checker: ts.TypeChecker): ts.Node | undefined {
  const module = checker.getSymbolAtLocation(entry);
  const exported = (name: string): ts.Node | undefined =>
    module && checker.tryGetMemberInModuleExports(name, module)?.valueDeclaration;

  // Without a default export, each template is the export of its name.
  const chart = exported("default");
  let found = chart ?? exported(String(path[1]).replace(/\.yaml$/, ""));
  for (const step of path.slice(chart ? 0 : 2)) {
    const member = found && memberOf(found, step, checker, new Set());
    if (!member) break;
    found = member;
  }
  return found;
}

/** Looks through names and calls such as `when()` for the literal that has `step`. */
function memberOf(
  node: ts.Node,
  step: Path[number],
  checker: ts.TypeChecker,
  seen: Set<ts.Node>,
): ts.Node | undefined {
  if (seen.has(node) || ts.isPropertyAccessExpression(node)) return undefined;
  seen.add(node);
  const inside = (child: ts.Node | undefined): ts.Node | undefined =>
    child && memberOf(child, step, checker, seen);

  if (ts.isShorthandPropertyAssignment(node))
    return inside(declarationOf(checker.getShorthandAssignmentValueSymbol(node), checker));
  if (ts.isIdentifier(node)) return inside(declarationOf(checker.getSymbolAtLocation(node), checker));
  if (ts.isArrayLiteralExpression(node)) return typeof step === "number" ? node.elements[step] : undefined;
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.find(({ name }) => name && "text" in name && name.text === step);
  }
  return ts.forEachChild(node, inside);
}

function declarationOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): ts.Node | undefined {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.valueDeclaration;
  return declaration?.getSourceFile().isDeclarationFile ? undefined : declaration;
}
