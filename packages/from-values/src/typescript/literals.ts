import { doubleQuoted, escapeInvisible } from "../spell/spelling.js";

/** One line of a template literal. */
export function templateText(line: string): string {
  return escapeInvisible(line.replace(/[\\`]|\$(?=\{)/g, "\\$&"));
}

/** A string literal. Text of several lines keeps them, in a template literal. */
export function string(text: string): string {
  const quoted = doubleQuoted(text);
  if (/\n./.test(text) && !/\\[^n"\\]/.test(quoted.replaceAll("\\\\", "")) && !/ $/m.test(text)) {
    return `\`${text.split("\n").map(templateText).join("\n")}\``;
  }
  if (text.split('"').length <= text.split("'").length) return quoted;
  return `'${quoted.slice(1, -1).replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`;
}

/** A key as the name of a property. */
export function propertyName(name: string): string {
  // Written any other way, `__proto__` would set the object's prototype.
  if (name === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : doubleQuoted(name);
}
