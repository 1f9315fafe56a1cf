import { type Group, group, type JsonSchema } from "@helmgen/template";
import { DATA_KEY } from "@helmgen/template/internal";
import type { Tls } from "../presets/certificate.js";
import type { Password } from "../presets/generated-secret.js";
import { type Leaves, optional } from "./declare.js";
import { HOST, nameOrEmpty, RESOURCE_NAME } from "./kubernetes.js";
import { count, FILLED, having, listOf, TEXT, where } from "./schemas.js";

/** The values for `k8s.generatedSecret()`. */
export function generatedSecret(defaults: Password = {}): Group<Leaves<Password>> {
  const { password = "", existingSecret = "", existingSecretPasswordKey = "" } = defaults;
  const description =
    "The password. Where Helm cannot reach the cluster, as under Argo CD, give it or an existing Secret: " +
    "otherwise each render draws a new one.";
  return group(
    {
      password: optional("Empty to draw one at the first install, which upgrades keep.", TEXT, password),
      existingSecret: optional("A Secret to use, in place of a new one.", RESOURCE_NAME, existingSecret),
      existingSecretPasswordKey: optional(
        "The password's key in that Secret, if it is another than in the chart's own.",
        nameOrEmpty(DATA_KEY),
        existingSecretPasswordKey,
      ),
    },
    { description },
  );
}

/** Refuses a path or base64, which installers often give in place of the text. */
function pem(label: string): JsonSchema {
  return { ...TEXT, pattern: `^$|-----BEGIN [A-Z ]*${label}-----` };
}

/** The values for `k8s.certificate()`. */
export function certificate(defaults: Tls = {}): Group<Leaves<Tls>> {
  const { existingSecret = "", cert = "", key = "", ca = "" } = defaults;
  const { dnsNames = [], clusterDomain = "cluster.local", days = 3650 } = defaults;
  const description =
    "The TLS certificate. Where Helm cannot reach the cluster, as under Argo CD, give it or an existing Secret: " +
    "otherwise each render makes a new one.";
  return group(
    {
      existingSecret: optional("A TLS Secret to use, in place of a new one.", RESOURCE_NAME, existingSecret),
      cert: optional(
        "In PEM. Empty to make one at the first install, which upgrades keep.",
        pem("CERTIFICATE"),
        cert,
      ),
      key: optional("Its private key, in PEM.", pem("PRIVATE KEY"), key),
      ca: optional("The CA of that certificate or of the existing Secret, in PEM.", pem("CERTIFICATE"), ca),
      dnsNames: optional(
        "Names for a new certificate, besides the Service's.",
        listOf({ type: "string", ...HOST }),
        dnsNames,
      ),
      clusterDomain: optional("The cluster's DNS domain.", RESOURCE_NAME, clusterDomain),
      // Go counts the time in nanoseconds, which last for 292 years.
      days: optional(
        "How long a new certificate lasts. Nothing renews it.",
        { ...count(1), maximum: 100_000 },
        days,
      ),
    },
    {
      description,
      allOf: [
        where({ cert: FILLED }, having({ key: FILLED })),
        where({ key: FILLED }, having({ cert: FILLED })),
      ],
    },
  );
}
