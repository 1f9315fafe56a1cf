import { defaultsOf } from "../shapes/values.js";
import { asArgument, declared, withUnclearDefaults } from "./defaults.js";
import { evaluate } from "./evaluate.js";
import { entriesOf, isAbsent, isFilled, isTrue, Mapping, Missing, unspecified } from "./model.js";

/** A context with more variables. Each is a function that gives its value. */
export const withVariables = (context, more) => ({
  ...context,
  variables: { ...context.variables, ...more },
});

/** Goes through the constructs that only choose or name, to the node that gives the result, if any, and its context. */
export function resolve(at, context) {
  if (!at) return [];
  const [subject, body, otherwise] = at.args;
  const named = (get) => resolve(body, withVariables(context, { [at.binds[0]]: get }));
  switch (at.op) {
    case "when":
      return resolve(isTrue(evaluate(subject, context)) ? body : otherwise, context);
    case "block":
      // Hand-written code reads what Helm has, and knows no default of the declaration.
      return resolve(!at.flag || isTrue(context.values.entries.get(at.flag)) ? subject : undefined, context);
    case "const":
      return named(
        Object.assign(
          once(() => evaluate(subject, context)),
          { origin: [subject, context] },
        ),
      );
    case "bind":
    case "withValue": {
      const value = evaluate(subject, context);
      return at.op === "bind" || isThere(value, subject.type)
        ? named(Object.assign(() => value, { origin: [subject, context] }))
        : resolve(otherwise, context);
    }
    default:
      return [at, context];
  }
}

function once(work) {
  const results = [];
  return () => {
    if (results.length === 0) results.push(work());
    return results[0];
  };
}

/** An object is there even when it is empty, and a map or a value of no known type is not. */
function isThere(value, { nature, untyped }) {
  if (isFilled(value)) return true;
  if (!(value instanceof Mapping) || value.wasMissing) return false;
  if (untyped && nature) return false;
  return nature ? nature === "object" : unspecified("whether an empty mapping is an object or a map");
}

/** The context of each round of a loop. */
export function rounds({ args: [over], binds }, context) {
  const [item, key] = binds.slice(-2);
  const round = ([index, value]) => withVariables(context, { [item]: () => value, [key]: () => index });
  return entriesOf(evaluate(over, context)).map(round);
}

/** The context of a named template's body. Only a written null keeps a parameter's default away. */
export function entered({ args: [, ...args], parameters, overridable }, context) {
  const variables = Object.entries(parameters).map(([name, parameter], index) => {
    const argument = evaluate(args[index], context);
    const given = overridable ? withUnclearDefaults(argument) : argument;
    const isNull = args[index].value === null;
    const preset = isNull ? undefined : defaultsOf(parameter);
    const usesPreset = preset != null && isAbsent(given);
    if (isNull || usesPreset) context.notes.add(isNull ? "a null argument" : "a parameter's default");
    // A list or map that is left out counts as empty, as one in the values does.
    const isMissing = given === undefined && (parameter.kind === "list" || parameter.kind === "map");
    const passed = isMissing ? new Missing(parameter.kind) : asArgument(given, parameter);
    const value = usesPreset ? declared(preset, parameter) : passed;
    return [name, () => value];
  });
  return { ...context, variables: Object.fromEntries(variables) };
}
