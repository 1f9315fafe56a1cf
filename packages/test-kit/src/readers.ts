import { hash } from "node:crypto";
import { parse } from "yaml";

// Templates that make Helm say how it reads a YAML text. Each prints lines of a key and a text's data as JSON.

/** Reads each file in the chart's folder texts/. */
export const FILE_READER = `{{- range $path, $_ := .Files.Glob "texts/*" }}
{{ base $path | quote }}: {{ $.Files.Get $path | fromYaml | toJson | b64enc | quote }}
{{- end }}
`;

/** Helm renders templates in reverse order, so this one comes last and cannot change what the others give. */
export const OUTPUT_READER = "templates/!reader.yaml";

/** Renders these templates once more, and reads each of their documents. */
export function outputReader(paths: readonly string[]): string {
  const names = paths.map((path) => JSON.stringify(path.slice("templates".length))).join(" ");
  return `{{- range $name := list ${names} }}
{{- range regexSplit "(?m)^---$" (include (print $.Template.BasePath $name) $) -1 }}{{ $text := print (trim .) "\\n" }}
{{ sha256sum $text | quote }}: {{ fromYaml $text | toJson | b64enc | quote }}
{{- end }}{{ end }}
`;
}

/** The key under which `outputReader` prints the data of exactly this text. */
export function keyOf(text: string): string {
  return hash("sha256", text);
}

/** The data that a reader printed, by its key. */
export function readingsIn(output: string): Map<string, () => unknown> {
  return new Map(
    Array.from(output.matchAll(/^"(\w+)": "(.*)"$/gm), ([, key = "", encoded = ""]) => [
      key,
      // Node 24's JSON.parse can read a key that has an escape as "\\", once it has seen that key in the same place.
      () => parse(Buffer.from(encoded, "base64").toString(), { schema: "json" }),
    ]),
  );
}
