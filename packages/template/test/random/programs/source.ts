import { keySource, shapeSource } from "../shapes/source.js";

/** The message of each `required()`. */
export const REQUIRED = "must be set";

const json = JSON.stringify;
const escaped = (piece) => json(piece).slice(1, -1).replace(/`|\$/g, "\\$&");

/**
 * A program as the body of a function, which returns its template. This very text is run and is reported. `prefix`
 * keeps its named templates apart from those of other programs.
 */
export function programSource(program, prefix = "t") {
  const names = new Map();
  const definitions = [];

  function call({ args: [body, ...args], parameters, overridable, override, binds }) {
    const known = names.get(parameters) ?? new Map();
    if (!known.has(body)) {
      const content =
        binds.length > 0
          ? `${shapeSource(parameters)}, ({ ${binds.join(", ")} }) => (${source(body)})`
          : source(body);
      const replacement = override && source(override);
      const name = `${prefix}${definitions.length}`;
      definitions.push(
        `const ${name} = define("${name}", ${content}${overridable ? ", { overridable: true }" : ""});\n`,
      );
      if (override) definitions.push(`overrides.push(override("chart.${name}", ${replacement}));\n`);
      names.set(parameters, known.set(body, name));
    }
    const given = args.flatMap((arg, index) =>
      source(arg) === "undefined" ? [] : `${binds[index]}: ${source(arg)}`,
    );
    return `${known.get(body)}(${binds.length > 0 ? `{ ${given.join(", ")} }` : ""})`;
  }

  function source(at) {
    if (at.op === "call") return call(at);
    const args = at.args.map(source);
    const [first, second, ...others] = args;
    const callback =
      at.binds && `(${at.binds.join(", ")}) => ${second.startsWith("{") ? `(${second})` : second}`;
    switch (at.op) {
      case "literal":
        return String(json(at.value));
      case "values":
        return "values";
      case "variable":
        return at.name;
      case "field":
        return /^[a-z]\w*$/i.test(at.key) ? `${first}.${at.key}` : `${first}[${json(at.key)}]`;
      case "array":
        return `[${args.join(", ")}]`;
      case "object":
        return `{ ${args.map((arg, index) => `${keySource(at.keys[index])}: ${arg}`).join(", ")} }`;
      case "block":
        return `node(${first}, block("if ${at.declares ? `$${at.declares} := ` : ""}${at.flag ? `$.Values.${at.flag}` : "true"}"))`;
      case "raw":
        return 'raw("{{ $.Release.Name }}")';
      case "pipeline":
        return 'pipeline("string")`$.Release.Name`';
      case "handed":
        return `pipeline("${at.type.kind === "list" ? "list" : "map"}")\`first (list \${${first}})\``;
      case "spread":
        return `...${first}`;
      case "spliced":
        return first;
      case "str":
      case "unquoted":
        if (!at.pieces) return `unquoted(${first})`;
        return `${at.op}\`${at.pieces.map((piece, index) => escaped(piece) + (args[index] ? `\${${args[index]}}` : "")).join("")}\``;
      case "blockScalar":
        return `blockScalar("${at.header}", ${args.join(", ")})`;
      case "const":
        return `(${callback})(${first})`;
      case "bind":
        return `bind("${at.binds[0]}", ${first}, ${callback})`;
      case "each":
      case "entries":
        return `each(${first}, ${callback})`;
      case "withValue":
        return `withValue(${[first, callback, ...others].join(", ")})`;
      case "reduce":
        return `reduce(${first}, ${others[0]}, ${callback})`;
      case "required":
        return `required(${first}, "${REQUIRED}")`;
      default:
        return `${at.op === "fn" ? `fn.${at.name}` : at.op}(${args.join(", ")})`;
    }
  }

  const template = source(program);
  return `${definitions.join("")}return ${template};`;
}
