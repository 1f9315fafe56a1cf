import type { Schema } from "@cfworker/json-schema";
import { isRecord, withoutNulls } from "../../data.js";
import type { Field } from "../field.js";

/** The schemas that a CustomResourceDefinition gives, each under `group/version/Kind`. */
export function customSchemas(definition: Field): [string, Schema][] {
  if (definition.kind !== "CustomResourceDefinition") return [];
  const spec = definition.at("spec");
  const [group, kind] = [spec.at("group").text, spec.at("names", "kind").text];
  return spec.at("versions").items.flatMap((version): [string, Schema][] => {
    const schema = version.at("schema", "openAPIV3Schema").value;
    return isRecord(schema) ? [[`${group}/${version.at("name").text}/${kind}`, withoutNulls(schema)]] : [];
  });
}
