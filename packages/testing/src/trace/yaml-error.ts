import { getAt, isContainer, isRecord, stepsOf } from "../data.js";
import { type Parsed, readYaml } from "../read/yaml.js";

/** Where in a template's output the YAML error lies that Helm's message tells of. Helm's own line is often far off. */
export function offsetOfYamlError(text: string, message: string): number | undefined {
  const documents = readYaml(text);
  const error = documents.flatMap(({ problems }) => problems).find(({ code }) => code === "INVALID_YAML");
  if (error?.offset === undefined)
    return documents.map((each) => offsetOfWrongType(each, message)).find((at) => at !== undefined);
  // A key that is indented too far continues the value before it, which is where the parser points.
  const colon = error.message.startsWith("Nested mappings")
    ? text.slice(error.offset).search(/:(?:\s|$)/)
    : 0;
  return error.offset + Math.max(0, colon);
}

/** Helm itself reads a document's kind, name and annotations, and refuses a wrong type there. */
function offsetOfWrongType({ data, offsetOf }: Parsed, message: string): number | undefined {
  if (!isRecord(data)) return offsetOf([]);
  const [, field = "", type = ""] = /Go struct field \w*\.([\w.]+) of type (\S+)/.exec(message) ?? [];
  const path = field.split(".").slice(0, 2);
  const value = getAt(data, path);
  if (path[1] === "annotations" && isRecord(value)) {
    const key = stepsOf(value).find((step) => isContainer(value[step]));
    return key === undefined ? undefined : offsetOf([...path, key]);
  }
  const fits =
    type === "string" ? !isContainer(value) : isRecord(value) || value === null || value === undefined;
  return fits ? undefined : offsetOf(path);
}
