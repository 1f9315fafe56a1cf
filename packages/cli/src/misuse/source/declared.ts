import type { Node, Function as TypedFunction } from "@babel/types";
import type { Origin } from "@helmgen/core";
import { readSource } from "../../load/source.js";
import { childrenOf, programOf } from "../../load/typescript.js";
import type { Keys, Parameter } from "./provenance.js";

/** What a parameter's annotation says of absence. A type that cannot be read from its own file counts as `optional`. */
export type Declared = "required" | "optional" | "untyped";

/** Types of `@helmgen/template` that do not include `undefined`. */
const PRESENT = new Set(["Expr", "Ref", "OpenRef"]);
const KEYWORD = /^TS(?:(?:String|Number|Boolean)Keyword|LiteralType)$/;

/** Makes a reader of annotations, which the bundle has lost. It parses a file when first asked about it. */
export function annotationReader(): (parameter: Parameter, place: Origin) => Declared {
  const files = new Map<string, Node[]>();
  return ({ id, index, keys }, { file, line }) => {
    if (!/\.[cm]?ts$/.test(file)) return "untyped";
    const nodes = files.get(file) ?? allNodes(programOf(readSource(file), file));
    files.set(file, nodes);

    // esbuild adds digits to a name that is taken.
    const isIt = (node: Node): boolean =>
      node.type === "Identifier" &&
      node.loc?.start.line === line &&
      [id.name, id.name.replace(/\d+$/, "")].includes(node.name);
    const answers = nodes
      .flatMap((node) =>
        "params" in node && "body" in node ? ((node as TypedFunction).params[index] ?? []) : [],
      )
      .filter((parameter) => allNodes(parameter).some(isIt))
      .map((parameter) => declaredBy(parameter, keys, nodes));
    return new Set(answers).size === 1 ? (answers[0] as Declared) : "optional";
  };
}

function allNodes(root: Node | undefined): Node[] {
  const nodes = root ? [root] : [];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

function declaredBy(parameter: Node, keys: Keys, file: readonly Node[]): Declared {
  const isBare = parameter.type === "Identifier" || parameter.type === "ObjectPattern";
  if (!isBare || parameter.optional) return "optional";
  const type =
    parameter.typeAnnotation?.type === "TSTypeAnnotation" && parameter.typeAnnotation.typeAnnotation;
  // `Text` takes `undefined`, but is written for required arguments too.
  if (!type || (type.type === "TSTypeReference" && nameOf(type.typeName) === "Text")) return "untyped";
  return isRequired(type, keys, file, 0) ? "required" : "optional";
}

function isRequired(
  node: Node | null | undefined,
  keys: Keys,
  file: readonly Node[],
  depth: number,
): boolean {
  if (!node || depth > 20 || ("optional" in node && node.optional)) return false;
  const holds = (inner: Node | null | undefined, rest = keys): boolean =>
    isRequired(inner, rest, file, depth + 1);
  switch (node.type) {
    case "TSUnionType":
      return node.types.every((type) => holds(type));
    case "TSIntersectionType":
      return node.types.some((type) => holds(type));
    case "TSInterfaceDeclaration":
      return holds(node.body);
    case "TSInterfaceBody":
    case "TSTypeLiteral": {
      const members = node.type === "TSTypeLiteral" ? node.members : node.body;
      const member = members.find(
        (each) => each.type === "TSPropertySignature" && nameOf(each.key) === keys[0],
      );
      return holds(member, keys.slice(1));
    }
    case "TSTypeQuery":
      return keys.length === 0;
    case "TSTypeReference": {
      const name = nameOf(node.typeName);
      const local = file.find(
        (each) =>
          /^TS(?:Interface|TypeAlias)Declaration$/.test(each.type) &&
          "id" in each &&
          nameOf(each.id) === name,
      );
      if (local) return holds(local);
      return name === "Readonly" || name === "Templated"
        ? holds(node.typeParameters?.params[0])
        : PRESENT.has(name ?? "");
    }
    default:
      return KEYWORD.test(node.type) || ("typeAnnotation" in node && holds(node.typeAnnotation));
  }
}

function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === "Identifier" ? node.name : node?.type === "StringLiteral" ? node.value : undefined;
}
