import { type Expr, fallback, fn, merge, not, omitEmpty, required, str, when } from "@helmgen/template";
import type { ISecret } from "kubernetes-models/v1";
import { read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import type { Config } from "./config.js";
import { copyable } from "./copy.js";
import { named, type SecretOptions, secretName, storedText } from "./kept-secret.js";
import { type Labels, metadataOf, type Owner } from "./owner.js";
import { type Issuing, selfSigned } from "./self-signed.js";

/** What a generated certificate is for, and what an installer can give in its place. */
export interface Tls extends Issuing {
  existingSecret?: string;
  cert?: string;
  key?: string;
  ca?: string;
}

/** A TLS Secret. */
interface Certificate extends Config<ISecret> {
  /** The CA that signed the certificate, in PEM. It stops the render if the installer's certificate came without. */
  readonly ca: Expr<string>;
}

const NO_CA =
  "the certificate's CA is unknown; give it as ca, or as ca.crt in an existing Secret that Helm can read";

/**
 * A TLS Secret for the owner's Service, signed by a CA of its own. It is made at the first install, and kept through
 * upgrades until its names change. The installer's certificate or existing Secret takes its place.
 *
 * @example { clientConfig: { service, caBundle: fn.b64enc(k8s.certificate(app, values.tls).ca) } }
 */
export function certificate(
  owner: Owner,
  settings: Settings<Tls> = {},
  options: SecretOptions = {},
): Certificate {
  const { suffix = "tls", labels, annotations } = options;
  const { existingSecret: existing, cert, key, ca } = read(settings);
  const name = secretName(owner, suffix);
  const { keptOrNew, annotations: forNames } = selfSigned(owner, name, suffix, settings);
  const given = { ca: str`${ca}`, cert: str`${cert}`, key: required(key, "a certificate needs its key") };
  const written = named(owner, `${suffix}.certificate`, when(cert, given, keptOrNew), {
    description:
      "The installer's certificate, else the one in the cluster if it is for the same names, else a new one.",
    once: true,
  });
  const signer = when(existing, fallback(ca, storedText(owner, existing, "ca.crt")), written.ca);
  const signedBy = named(owner, `${suffix}.ca`, str`${signer}`, {
    description: "The CA of the certificate in use.",
  });

  return copyable(metadataOf(owner, { name, labels, annotations }), (metadata) => ({
    resource: when(
      not(existing),
      resource("Secret")({
        metadata: {
          ...metadata,
          annotations: merge(metadata.annotations as Expr<Labels>, forNames),
        },
        type: "kubernetes.io/tls",
        data: {
          "ca.crt": omitEmpty(fn.b64enc(written.ca)),
          "tls.crt": fn.b64enc(written.cert),
          "tls.key": fn.b64enc(written.key),
        },
      }),
    ),
    name: fallback(existing, metadata.name),
    checksum: fn.sha256sum(fallback(existing, fn.toJson(written))),
    ca: required(signedBy, NO_CA),
  }));
}
