import ts from "typescript";
import { constraints, type Judges, judgesOf, type Schema } from "./constraints.js";
import { type Model, modelAt } from "./models.js";

const ANYTHING: Schema = { "x-kubernetes-preserve-unknown-fields": true };

/** Types whose JSON form their declaration does not give. */
const SCALARS: Readonly<Record<string, Schema>> = {
  IQuantity: { type: ["string", "number"], format: "quantity" },
  IIntOrString: { "x-kubernetes-int-or-string": true },
};

/** Turns the declarations of models into JSON Schemas, in the dialect of a CustomResourceDefinition with `$ref`. */
export class Converter {
  /** The schemas by name, for each model that was converted and all that it refers to. */
  readonly types = new Map<string, Schema>();
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #pending: Model[];

  constructor(kinds: readonly Model[]) {
    const options = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ["lib.es5.d.ts"] };
    const files = kinds.map(({ file }) => file);
    this.#program = ts.createProgram(files, options);
    this.#checker = this.#program.getTypeChecker();
    this.#pending = [...kinds];
  }

  async convert(): Promise<this> {
    for (const model of this.#pending)
      if (!this.types.has(model.name)) this.types.set(model.name, await this.#ofModel(model));
    return this;
  }

  async #ofModel(model: Model): Promise<Schema> {
    const declaration = this.#program.getSourceFile(model.file)?.statements.find(ts.isInterfaceDeclaration);
    if (!declaration) throw new Error(`${model.file} declares no interface`);
    return this.#ofObject(declaration, await judgesOf(model));
  }

  #ofObject(object: ts.Node, judgeAt: Judges): Schema {
    const members = this.#checker.getTypeAtLocation(object).getProperties();
    if (members.length === 0) return ANYTHING;
    const isResource = members.some(({ name }) => name === "metadata");
    const properties = members.map(({ name, valueDeclaration }) => {
      const node = (valueDeclaration as ts.PropertySignature).type as ts.TypeNode;
      // The server writes the status, and passes over one that it is sent.
      if (isResource && name === "status") return [name, ANYTHING];
      if (isResource && (name === "apiVersion" || name === "kind")) return [name, { type: "string" }];
      return [name, this.#ofNode(node, (...path) => judgeAt(name, ...path))];
    });
    const required = members
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map(({ name }) => name)
      .filter((name) => !isResource || !["apiVersion", "kind", "status"].includes(name));
    return { type: "object", properties: Object.fromEntries(properties), ...(required[0] && { required }) };
  }

  #ofNode(node: ts.TypeNode, judgeAt: Judges): Schema {
    if (ts.isTypeLiteralNode(node)) {
      const [entry] = node.members;
      if (!entry || !ts.isIndexSignatureDeclaration(entry)) return this.#ofObject(node, judgeAt);
      const values = this.#ofNode(entry.type, (...path) => judgeAt("key", ...path));
      return { type: "object", additionalProperties: values };
    }
    if (ts.isTypeReferenceNode(node)) {
      const [item] = node.typeArguments ?? [];
      if (item) return { type: "array", items: this.#ofNode(item, (...path) => judgeAt(0, ...path)) };
      return this.#ofReference(node, judgeAt);
    }
    const type = this.#checker.getTypeFromTypeNode(node);
    const options = type.isUnion() ? type.types : [type];
    if (options.every((each) => each.isLiteral())) {
      const values = options.map(({ value }) => value).sort();
      return { type: typeof values[0], enum: values };
    }
    if (/^(?:string|number|boolean)$/.test(node.getText())) return constraints(node.getText(), judgeAt());
    throw new Error(`cannot convert ${node.getText()} in ${node.getSourceFile().fileName}`);
  }

  #ofReference(node: ts.TypeReferenceNode, judgeAt: Judges): Schema {
    const symbol = this.#checker.getSymbolAtLocation(node.typeName) as ts.Symbol;
    const target = symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
    const declaration = target.declarations?.[0] as ts.Declaration;
    if (ts.isTypeAliasDeclaration(declaration))
      return SCALARS[target.name] ?? this.#ofNode(declaration.type, judgeAt);
    const model = modelAt(declaration.getSourceFile().fileName);
    this.#pending.push(model);
    return { $ref: model.name };
  }
}
