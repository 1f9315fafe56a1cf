import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** Reads the source of one package. No other package is loaded: signatures are shown as they are written. */
export function readSource(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const options = { noLib: true, noResolve: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram(
    paths.map((path) => join(folder, path)),
    options,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** The interfaces and type aliases of this package that a node names. */
  function typesIn(node, found = new Set()) {
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const [declaration] =
        resolved(checker.getSymbolAtLocation(node.typeName ?? node.expression))?.declarations ?? [];
      const isNamedType =
        declaration && (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration));
      if (isNamedType && !found.has(declaration)) typesIn(declaration, found.add(declaration));
    }
    ts.forEachChild(node, (child) => void (child !== node.body && typesIn(child, found)));
    return found;
  }

  /** The functions that a file exports, in the order of the alphabet. A destructured parameter is called `objectName`. */
  function functionsOf(path, objectName = "options") {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(join(folder, path))),
    );
    return exported
      .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
      .map((each) => {
        const symbol = resolved(each);
        const calls = checker.getTypeOfSymbol(symbol).getCallSignatures();
        const example = symbol.getJsDocTags(checker).find(({ name }) => name === "example");
        return {
          name: each.name,
          file: symbol.valueDeclaration.getSourceFile().fileName,
          meaning: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
          example: example && ts.displayPartsToString(example.text),
          signatures: calls.map(({ declaration }) => signatureOf(declaration, objectName)),
          types: calls.flatMap(({ declaration }) => [...typesIn(declaration)]),
        };
      });
  }

  return { functionsOf };
}

const oneLine = (node) =>
  node
    .getText()
    .replace(/\/\*\*.*?\*\/\s*/gs, "")
    .replace(/\s+/g, " ")
    .replace(/; }/g, " }");

function signatureOf({ typeParameters, parameters, type }, objectName) {
  return {
    generics: typeParameters ? `<${typeParameters.map(oneLine).join(", ")}>` : "",
    parameters: parameters.map((parameter) => {
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : objectName;
      const mark = parameter.questionToken || parameter.initializer ? "?" : "";
      const declared = parameter.type
        ? oneLine(parameter.type)
        : typeof JSON.parse(parameter.initializer.getText());
      return `${parameter.dotDotDotToken ? "..." : ""}${name}${mark}: ${declared}`;
    }),
    result: oneLine(type),
  };
}
