import { dataKey, type NameRule, subdomain } from "../names.js";
import { exactlyOne, given, named, required, uniqueNames } from "./checks.js";
import type { Rule } from "./rule.js";

const SOURCES = ["configMapKeyRef", "fieldRef", "fileKeyRef", "resourceFieldRef", "secretKeyRef"];

/** Older versions of Kubernetes allow less. */
const variableName: NameRule = (name) =>
  /^[ -<>-~]+$/.test(name) ? undefined : 'must be printable ASCII without "=", and not empty';

/** Rules for environment variables. */
export const ENV_RULES: readonly Rule[] = [
  {
    id: "env-name",
    code: "INVALID_NAME",
    meaning: "The name of an environment variable is printable ASCII without `=`.",
    on: ["EnvVar"],
    check: (variable) => named(variable.all("name"), "name", variableName),
  },
  {
    id: "env-name-once",
    code: "REPEATED_NAME",
    meaning:
      "No two variables of a container have one name. Server-side apply, the default of Helm 4, refuses that.",
    on: ["Container"],
    check: (container) => uniqueNames(container.all("env.*.name"), "variables"),
  },
  {
    id: "env-one-source",
    code: "CONFLICTING_FIELDS",
    meaning:
      "A variable has a `value` or one source in `valueFrom`, and an item of `envFrom` has one source.",
    on: ["Container"],
    *check(container) {
      for (const variable of container.at("env").items) {
        const [value, field] = [variable.at("value"), variable.at("valueFrom")];
        if (!field.isSet) continue;
        if (value.isEmpty) yield* exactlyOne(field, "source", SOURCES);
        else yield { field, message: "a variable cannot have both value and valueFrom", against: [value] };
      }
      for (const item of container.all("envFrom.*"))
        yield* exactlyOne(item, "source", ["configMapRef", "secretRef"]);
    },
  },
  {
    id: "env-source-has-name",
    code: "MISSING_FIELD",
    meaning: "A reference to a ConfigMap or Secret in `env` or `envFrom` has its name.",
    on: ["Container"],
    check: (container) =>
      [
        ...container.all("env.*.valueFrom.configMapKeyRef|secretKeyRef"),
        ...container.all("envFrom.*.configMapRef|secretRef"),
      ].flatMap((reference) => required(reference, "name")),
  },
  {
    id: "env-source-syntax",
    code: "INVALID_NAME",
    meaning: "A variable's ConfigMap or Secret has a valid name, and its key can be the name of a file.",
    on: ["EnvVarSource"],
    *check(source) {
      yield* named(given(source.all("configMapKeyRef|secretKeyRef.name")), "name", subdomain);
      yield* named(given(source.all("configMapKeyRef|secretKeyRef.key")), "key", dataKey);
    },
  },
];
