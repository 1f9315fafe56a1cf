import type { Field } from "../field.js";
import { dataKey } from "../names.js";
import { SCALAR_MAP } from "../schema/walk.js";
import { keyed } from "./checks.js";
import type { Rule } from "./rule.js";

const DATA_BYTES = 1024 * 1024;

/** The keys that a Secret of each type must have. */
const SECRET_KEYS = new Map([
  ["kubernetes.io/dockercfg", [".dockercfg"]],
  ["kubernetes.io/dockerconfigjson", [".dockerconfigjson"]],
  ["kubernetes.io/ssh-auth", ["ssh-privatekey"]],
  ["kubernetes.io/tls", ["tls.crt", "tls.key"]],
]);

/** A Secret's `stringData` comes last, as it wins over its `data`. */
function entriesOf(resource: Field): Field[] {
  return resource.all("data|binaryData|stringData").flatMap(({ entries }) => entries);
}

function bytesOf({ kind, parent, text = "" }: Field): number {
  const isEncoded = parent?.key === (kind === "Secret" ? "data" : "binaryData");
  return Buffer.from(text, isEncoded ? "base64" : "utf8").length;
}

/** Rules for ConfigMaps, Secrets and other maps of strings. */
export const DATA_RULES: readonly Rule[] = [
  {
    id: "no-null-entry",
    code: "NULL_ENTRY",
    meaning:
      'A map of strings or quantities has no null, which Kubernetes reads as `""` or 0 and does not leave out.',
    on: [SCALAR_MAP],
    check: ({ entries }) =>
      entries
        .filter(({ value }) => value === null)
        .map((field) => ({
          field,
          message: `"${field.key}" is null, which Kubernetes reads as empty or 0; leave the key out, or give it a value`,
        })),
  },
  {
    id: "data-key",
    code: "INVALID_NAME",
    meaning: "A key of a ConfigMap or Secret can be the name of a file.",
    on: ["ConfigMap", "Secret"],
    judgesSamples: true,
    check: (resource) => keyed(entriesOf(resource), "key", dataKey),
  },
  {
    id: "data-key-once",
    code: "REPEATED_NAME",
    meaning: "No key of a ConfigMap is in both `data` and `binaryData`.",
    on: ["ConfigMap"],
    *check(configMap) {
      for (const field of configMap.at("binaryData").entries) {
        const other = configMap.at("data", field.key);
        if (other.isSet) yield { field, message: `the key "${field.key}" is in data too`, against: [other] };
      }
    },
  },
  {
    id: "data-size",
    code: "TOO_LARGE",
    meaning: "The values of a ConfigMap or Secret have at most 1 MiB between them.",
    on: ["ConfigMap", "Secret"],
    *check(resource) {
      const entries = [...new Map(entriesOf(resource).map((entry) => [entry.key, entry])).values()];
      const size = entries.reduce((sum, entry) => sum + bytesOf(entry), 0);
      const field = entries[0]?.parent;
      if (field && size > DATA_BYTES)
        yield { field, message: `the values have ${size} bytes, and at most ${DATA_BYTES} are allowed` };
    },
  },
  {
    id: "secret-has-keys",
    code: "MISSING_FIELD",
    meaning: "A Secret has the keys that its type needs, such as `tls.crt` and `tls.key`.",
    on: ["Secret"],
    *check(secret) {
      const [field, keys] = [secret.at("type"), entriesOf(secret).map(({ key }) => key)];
      const against = [secret.at("data"), secret.at("stringData")];
      for (const key of SECRET_KEYS.get(field.text ?? "") ?? [])
        if (!keys.includes(key))
          yield { field, message: `a Secret of this type needs the key "${key}"`, against };
    },
  },
];
