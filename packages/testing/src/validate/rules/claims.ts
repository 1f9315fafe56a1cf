import { subdomain } from "../names.js";
import { shown } from "../problems.js";
import { parseQuantity } from "../quantity.js";
import { among, given, named, required } from "./checks.js";
import type { Rule } from "./rule.js";

const ACCESS_MODES = ["ReadWriteOnce", "ReadOnlyMany", "ReadWriteMany", "ReadWriteOncePod"];

/** Rules for claims, whether they are resources or templates. */
export const CLAIM_RULES: readonly Rule[] = [
  {
    id: "claim-access-modes",
    code: "INVALID_FIELD",
    meaning: "A claim has at least one known access mode, and `ReadWriteOncePod` stands alone.",
    on: ["PersistentVolumeClaimSpec"],
    *check(spec) {
      const modes = spec.all("accessModes.*");
      yield* required(spec, "accessModes");
      yield* among(modes, ACCESS_MODES);
      const names = new Set(modes.map(({ text }) => text));
      if (names.has("ReadWriteOncePod") && names.size > 1)
        yield { field: spec.at("accessModes"), message: "ReadWriteOncePod cannot go with another mode" };
    },
  },
  {
    id: "claim-size",
    code: "INVALID_FIELD",
    meaning: "A claim requests an amount of storage above 0.",
    on: ["PersistentVolumeClaimSpec"],
    *check(spec) {
      const field = spec.at("resources", "requests", "storage");
      if (!spec.at("resources").isSet) yield* required(spec, "resources");
      else if (!field.parent?.isSet) yield* required(spec.at("resources"), "requests");
      else if (field.value === undefined) yield* required(field.parent, "storage");
      else if ((parseQuantity(field.value) ?? 1) <= 0)
        yield { field, message: `${shown(field.value)} is not above 0` };
    },
  },
  {
    id: "claim-class-name",
    code: "INVALID_NAME",
    meaning: "A claim's storage class is empty or a valid name.",
    on: ["PersistentVolumeClaimSpec"],
    check: (spec) => named(given(spec.all("storageClassName")), "storage class", subdomain),
  },
];
