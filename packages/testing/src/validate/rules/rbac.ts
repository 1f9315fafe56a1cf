import { subdomain } from "../names.js";
import { among, given, named, required } from "./checks.js";
import type { Rule } from "./rule.js";

const GROUP = "rbac.authorization.k8s.io";

/** Rules for roles and their bindings. */
export const RBAC_RULES: readonly Rule[] = [
  {
    id: "role-rule-complete",
    code: "MISSING_FIELD",
    meaning: "A role's rule has verbs, and either `apiGroups` and `resources`, or `nonResourceURLs`.",
    on: ["PolicyRule"],
    check: (rule) =>
      ["verbs", ...(rule.at("nonResourceURLs").isEmpty ? ["apiGroups", "resources"] : [])].flatMap((key) =>
        required(rule, key),
      ),
  },
  {
    id: "role-rule-urls",
    code: "CONFLICTING_FIELDS",
    meaning: "Only a ClusterRole has `nonResourceURLs`, in a rule without resources.",
    on: ["PolicyRule"],
    *check(rule) {
      const [field, against] = [
        rule.at("nonResourceURLs"),
        given(rule.all("apiGroups|resources|resourceNames")),
      ];
      if (field.isEmpty) return;
      if (rule.kind === "Role") yield { field, message: "only a ClusterRole can have nonResourceURLs" };
      else if (against[0]) yield { field, message: `a rule cannot have ${against[0].key} too`, against };
    },
  },
  {
    id: "binding-role",
    code: "INVALID_FIELD",
    meaning: "A binding names a ClusterRole, or a Role if it is a RoleBinding.",
    on: ["RoleRef"],
    *check(reference) {
      yield* among(
        reference.all("kind"),
        reference.kind === "RoleBinding" ? ["Role", "ClusterRole"] : ["ClusterRole"],
      );
      yield* among(reference.all("apiGroup"), [GROUP]);
      yield* required(reference, "name");
    },
  },
  {
    id: "binding-subject",
    code: "INVALID_FIELD",
    meaning:
      "A subject is a named ServiceAccount, User or Group, in the right API group. In a ClusterRoleBinding, a ServiceAccount has a namespace.",
    on: ["RoleBinding", "ClusterRoleBinding"],
    *check(binding) {
      for (const subject of binding.all("subjects.*")) {
        const kind = subject.at("kind");
        const isAccount = kind.text === "ServiceAccount";
        yield* among([kind], ["ServiceAccount", "User", "Group"]);
        yield* among(subject.all("apiGroup"), [isAccount ? "" : GROUP]);
        yield* required(subject, "name");
        if (!isAccount) continue;
        yield* named(given(subject.all("name")), "name", subdomain);
        if (binding.kind === "ClusterRoleBinding")
          yield* required(subject, "namespace", "for a ServiceAccount", kind);
      }
    },
  },
];
