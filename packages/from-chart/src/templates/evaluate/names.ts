import { operandsOf, type Value } from "./values.js";

/** A name for a value that its author gave none: that of the key, variable or named template that it comes from. */
export function nameFor(value: Value): string {
  return ownName(value) ?? "value";
}

function ownName(value: Value): string | undefined {
  switch (value.kind) {
    case "field":
      return value.key;
    case "variable":
    case "parameter":
      return value.name;
    case "include":
      return value.name.split(".").at(-1);
    case "item":
      return value.loop.itemName;
    case "call":
      return value.args.toReversed().map(ownName).find(Boolean);
    default:
      return operandsOf(value).map(ownName).findLast(Boolean);
  }
}
