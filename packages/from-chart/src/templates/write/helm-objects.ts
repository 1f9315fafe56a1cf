import { argumentsOf, HELM_OBJECTS, patternOf, unnamed, type Value } from "../evaluate/values.js";
import type { Code } from "./code.js";
import { write } from "./expressions.js";
import { goCode } from "./go-code.js";
import { camelCase } from "./names.js";
import { ANY, BOOLEAN, INTEGER, listOf, STRING, STRING_MAP, type Type } from "./types.js";
import type { Writer } from "./writer.js";

const ROWS: readonly (readonly [parent: string, fields: string, type: Type])[] = [
  ["Release", "Name Namespace Service", STRING],
  ["Release", "Revision", INTEGER],
  ["Release", "IsInstall IsUpgrade", BOOLEAN],
  ["Chart", "Name Version AppVersion Description Type Home Icon KubeVersion", STRING],
  ["Chart", "Deprecated", BOOLEAN],
  ["Chart", "Keywords Sources", listOf(STRING)],
  ["Chart", "Annotations", STRING_MAP],
  ["Capabilities.KubeVersion", "Version Major Minor", STRING],
  ["Template", "Name BasePath", STRING],
];

const FIELDS: ReadonlyMap<string, Code> = new Map([
  ...ROWS.flatMap(([parent, fields, type]) =>
    fields.split(" ").map((name): [string, Code] => {
      const path = `${parent}.${name}`;
      return [
        path,
        {
          text: path
            .split(".")
            .map((key) => camelCase(key))
            .join("."),
          type,
          form: "reference",
        },
      ];
    }),
  ),
  ["Capabilities.KubeVersion", { text: "capabilities.kubeVersion.version", type: STRING }],
  ["Capabilities.KubeVersion.GitVersion", { text: "capabilities.kubeVersion.version", type: STRING }],
  ["Capabilities.HelmVersion.Version", { text: "capabilities.helmVersion", type: STRING }],
]);

/** What is under some keys of Helm's context, outside the values. */
export function helmObject(path: readonly string[], writer: Writer): Code {
  const known = FIELDS.get(path.join("."));
  if (known) return { ...known, text: writer.use(known.text) };
  if (path.length === 3 && path[0] === "Chart" && path[1] === "Annotations")
    return writer.call("fn.get", [helmObject(path.slice(0, 2), writer), JSON.stringify(path[2])], STRING);
  const context: Code = { text: writer.use("context"), type: ANY };
  if (path.length === 1 && HELM_OBJECTS.has(path[0] ?? "")) return { ...context, text: `context.${path[0]}` };
  const reason = HELM_OBJECTS.has(path[0] ?? "") ? "helmgen has no" : "Helm's context has no";
  if (path.every((key) => /^[A-Za-z_]\w*$/.test(key)))
    return goCode(`.${path.join(".")}`, [context], `${reason} .${path.join(".")}`, writer);
  const keys = path.map((key) => write({ kind: "literal", value: key }, writer));
  return goCode("index", [context, ...keys], `${reason} .${path.join(".")}`, writer);
}

/** The results of functions whose fields helmgen spells in its own way. */
const STRUCTS: readonly (readonly [makers: RegExp, fields: Readonly<Record<string, Type>>])[] = [
  [/^(?:genCA|genS\w+Cert|buildCustomCert)/, { Cert: STRING, Key: STRING }],
  [/^semver$/, { Major: INTEGER, Minor: INTEGER, Patch: INTEGER, Prerelease: STRING, Metadata: STRING }],
];

/** The data of `.AsConfig` or `.AsSecrets`, if a value is one of these. */
export function globbedFiles(value: Value, writer: Writer): Code | undefined {
  if (value.kind !== "field" || (value.key !== "AsConfig" && value.key !== "AsSecrets")) return undefined;
  const pattern = patternOf(value.of);
  return (
    pattern && writer.call(`files.as${value.key.slice(2)}`, [write(pattern, writer)], STRING_MAP, "reference")
  );
}

/** A field of a certificate, a version or some files, or a part of what Sprig's `split` gives. */
export function structField(value: Value & { kind: "field" }, writer: Writer): Code | undefined {
  const files = globbedFiles(value, writer);
  if (files) return writer.call("fn.toYaml", [files], STRING);
  const { of, key } = value;
  const made = unnamed(of);
  if (made.kind !== "call") return undefined;
  const [separator, text] = argumentsOf(made, "split") ?? [];
  if (separator && text && /^_\d{1,3}$/.test(key)) {
    const parts = write({ ...made, name: "splitList" }, writer);
    return {
      text: `${parts.text}[${Number(key.slice(1))}]`,
      type: { kind: "union", options: [STRING, { kind: "absent" }] },
    };
  }
  const fields = STRUCTS.find(([makers]) => makers.test(made.name))?.[1];
  const type = fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
  if (!type) return undefined;
  const struct = write(of, writer);
  return { text: `${struct.text}.${struct.type === ANY ? key : camelCase(key)}`, type };
}
