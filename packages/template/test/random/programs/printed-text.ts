import { reuse } from "./carriers.js";
import { draw, drawExpression } from "./expressions.js";
import { fn, literal, node, when } from "./nodes.js";
import { repeated } from "./texts.js";
import { BOOLEAN, contentOf, INTEGER, isCollection, isScalar, maybe, SCALAR, STRING } from "./types.js";

// These forms print whatever they are given, so these draw only texts that YAML can read.

const untyped = (type) => ({ ...type, untyped: true });

/** A value that Go prints as one word. */
function word(scope) {
  const type = scope.random.pick([INTEGER, BOOLEAN, STRING]);
  const value = draw(maybe(type), scope);
  return type === STRING ? fn("b64enc", STRING, value) : value;
}

/** An `unquoted()` that gives a scalar. */
export function drawUnquoted(wanted, scope) {
  if (wanted.kind === "string")
    return node("unquoted", untyped(STRING), [word(scope), word(scope.aside)], { pieces: ["v", "-", "x"] });
  if (!["integer", "number", "boolean"].includes(wanted.kind)) return undefined;
  const value = draw({ kind: wanted.kind }, scope);
  const text = scope.random.chance() ? value : node("str", STRING, [value], { pieces: ["", ""] });
  return node("unquoted", untyped(value.type), [text]);
}

/** A `yamlText()` of a scalar, or of a list or map of scalars that is not empty. */
export function drawYamlText(wanted, scope) {
  if (isScalar(wanted)) {
    const value = draw(maybe(wanted, false), scope);
    return node("yamlText", untyped(value.type), [fn("toJson", STRING, value)]);
  }
  if (!isCollection(wanted)) return undefined;
  const value = drawExpression(wanted, scope);
  // A text knows no defaults.
  if (!isScalar(contentOf(value.type)) || Object.keys(value.type.fields ?? {}).length > 0) return undefined;
  const type = untyped({ ...value.type, nature: value.type.kind === "mapping" ? "map" : undefined });
  return reuse(value, scope, (same) => when(same, node("yamlText", type, [fn("toYaml", STRING, same)])));
}

export const drawQuoted = (_, scope) => node("quoted", untyped(STRING), [draw(SCALAR, scope)]);

/** A `blockScalar()` of words, blank lines, and values of two lines. */
export function drawBlockScalar(_, scope) {
  const { random } = scope;
  const text = (inner, ...pieces) => node("str", STRING, [word(inner)], { pieces });
  const line = (inner) =>
    random.pick([
      () => literal(random.pick(["", "# a: b", "{{ a }} "])),
      () => text(inner, "key=", random.pick(["", " "])),
      () => fn("upper", STRING, text(inner, "a\n  b", random.pick(["", "\n"]))),
    ])();
  const lines = random.many(1, 3, () => repeated(scope.aside, line));
  return node("blockScalar", STRING, lines, { header: random.pick(["|", "|-"]) });
}
