/**
 * Helm's error without the places that it names, for a fault whose line is printed anyway. Helm repeats the file for
 * each call on the way, and the line of a YAML error is one of its output.
 */
export function withoutPlaces(message: string): string {
  const yaml =
    /^YAML parse error on [^:]*: (?:error converting YAML to JSON: yaml: (?:line \d+: )?|.*?json: )?/;
  if (yaml.test(message)) return message.replace(yaml, "Helm cannot read the output as YAML: ");
  const [, action, cause] = /.*executing ".*?" at <(.*?)>:\s+(.*)/s.exec(message) ?? [];
  return action
    ? `${action}: ${cause?.replace(/\s+/g, " ")}`
    : message.replace(/^parse error at \(.*?\): /, "");
}
