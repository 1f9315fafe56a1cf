import { type Group, group } from "@helmgen/template";
import { expectFields } from "../input.js";
import type { Image } from "../presets/image.js";
import { type Leaves, optional, value } from "./declare.js";
import { oneOf, TEXT } from "./schemas.js";

const HASH = "[a-z0-9]+:[a-f0-9]{32,}";
const DIGEST = { ...TEXT, pattern: `^(${HASH})?$` };
const REGISTRY = { ...TEXT, pattern: "^([A-Za-z0-9[][!-~]*[A-Za-z0-9\\]]|[A-Za-z0-9])?$" };
const REPOSITORY = { type: "string", pattern: "^[A-Za-z0-9[][!-~]*$" };
// YAML reads 1.10 as the number 1.1, which is another tag.
const TAG = {
  type: ["string", "integer", "null"],
  minimum: 0,
  pattern: `^([A-Za-z0-9_][A-Za-z0-9_.-]{0,127}(@${HASH})?)?$`,
};

/** The values for `k8s.image()`. It needs a `repository`, from the chart or from its pack. */
export function image(defaults: Partial<Image> = {}): Group<Leaves<Image>> {
  expectFields("values.image", defaults, "repository");
  const { registry, repository = "", pullPolicy = "IfNotPresent", tag: given = "", digest } = defaults;
  const tag = typeof given === "number" && !Number.isInteger(given) ? String(given) : given;
  return group(
    {
      registry: optional("The registry's host, if the repository does not name it.", REGISTRY, registry),
      repository: value("The image's name.", REPOSITORY, repository),
      pullPolicy: optional("When a node pulls it.", oneOf("Always", "IfNotPresent", "Never"), pullPolicy),
      tag: optional("Empty for the chart's appVersion. Put a number in quotes.", TAG, tag),
      digest: optional("Pins the image's content, as in sha256:….", DIGEST, digest),
    },
    { description: "The container's image." },
  );
}
