import { FromValuesError } from "./errors.js";

/** Refuses options that are misspelt or of the wrong type, which would otherwise be ignored. */
export function checkOptions<T extends object>(
  options: T,
  types: Readonly<Record<keyof T & string, "boolean" | "function" | "string">>,
): void {
  const refuse = (reason: string): never => {
    throw new FromValuesError("INVALID_OPTION", reason);
  };
  if (typeof options !== "object" || options === null)
    refuse(`options must be an object, got ${String(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name))
      refuse(`no option "${name}"; there are ${Object.keys(types).join(", ")}`);
    const type = types[name as keyof typeof types];
    if (value !== undefined && typeof value !== type)
      refuse(`${name} must be a ${type}, got a ${typeof value}`);
  }
}
