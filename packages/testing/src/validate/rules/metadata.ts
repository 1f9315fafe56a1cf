import { isBuiltIn } from "../built-in.js";
import type { Field } from "../field.js";
import { dnsLabel, labelValue, qualifiedName, resourceName } from "../names.js";
import { shown } from "../problems.js";
import { among, given, keyed, named, required } from "./checks.js";
import { ANY_RESOURCE, type Rule } from "./rule.js";

const ANNOTATION_BYTES = 256 * 1024;

/** Where each type has a map of labels. */
const LABELS = {
  ObjectMeta: "labels",
  LabelSelector: "matchLabels",
  PodSpec: "nodeSelector",
  ServiceSpec: "selector",
};

function labelsOf(owner: Field): Field[] {
  return owner.all(Object.values(LABELS).join("|")).flatMap(({ entries }) => entries);
}

/** Rules for names, labels, annotations and selectors. */
export const METADATA_RULES: readonly Rule[] = [
  {
    id: "resource-has-name",
    code: "MISSING_FIELD",
    meaning: "A resource has a `name` or a `generateName`.",
    on: [ANY_RESOURCE],
    judgesSamples: true,
    check(resource) {
      const metadata = resource.at("metadata");
      if (!metadata.isSet) return required(resource, "metadata");
      return metadata.at("name").isSet || !metadata.at("generateName").isEmpty
        ? []
        : required(metadata, "name");
    },
  },
  {
    id: "resource-name",
    code: "INVALID_NAME",
    meaning: "A resource's name and namespace have the characters and the length that its kind allows.",
    on: [ANY_RESOURCE],
    judgesSamples: true,
    *check(resource) {
      const rule = resourceName(resource.kind, !isBuiltIn(resource.at("apiVersion").text ?? ""));
      yield* named(resource.all("metadata.name"), "name", rule);
      yield* named(given(resource.all("metadata.namespace")), "namespace", dnsLabel);
    },
  },
  {
    id: "label-syntax",
    code: "INVALID_LABEL",
    meaning: "The keys and values of labels and selectors are valid, and have at most 63 characters.",
    on: Object.keys(LABELS),
    judgesSamples: true,
    *check(owner) {
      yield* keyed(labelsOf(owner), "label key", qualifiedName);
      yield* named(labelsOf(owner), "label value", labelValue);
    },
  },
  {
    id: "annotation-key",
    code: "INVALID_LABEL",
    meaning: "The key of an annotation is valid.",
    on: ["ObjectMeta"],
    judgesSamples: true,
    check: (metadata) =>
      keyed(metadata.at("annotations").entries, "annotation key", (key) => qualifiedName(key.toLowerCase())),
  },
  {
    id: "annotations-size",
    code: "TOO_LARGE",
    meaning: "The annotations of a resource have at most 256 KiB between them.",
    on: ["ObjectMeta"],
    *check(metadata) {
      const field = metadata.at("annotations");
      const size = field.entries.reduce((sum, { key, text = "" }) => sum + Buffer.byteLength(key + text), 0);
      if (size > ANNOTATION_BYTES)
        yield {
          field,
          message: `the annotations have ${size} bytes, and at most ${ANNOTATION_BYTES} are allowed`,
        };
    },
  },
  {
    id: "selector-expression",
    code: "INVALID_FIELD",
    meaning:
      "In a selector's expression, `In` and `NotIn` have values, and `Exists` and `DoesNotExist` have none.",
    on: ["LabelSelectorRequirement"],
    *check(expression) {
      const [operator, values] = [expression.at("operator"), expression.at("values")];
      yield* among([operator], ["Exists", "DoesNotExist", "In", "NotIn"]);
      const reason = `with the operator ${shown(operator.text)}`;
      if (operator.text?.endsWith("In")) yield* required(expression, "values", reason, operator);
      else if (operator.text?.includes("Exist") && !values.isEmpty)
        yield { field: values, message: `there must be no values ${reason}`, against: [operator] };
    },
  },
];
