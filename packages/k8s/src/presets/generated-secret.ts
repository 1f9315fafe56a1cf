import { bind, type Expr, fallback, fn, not, required, str, type Templated, when } from "@helmgen/template";
import { DATA_KEY } from "@helmgen/template/internal";
import type { ISecret } from "kubernetes-models/v1";
import { checkName } from "../check-name.js";
import { K8sError } from "../errors.js";
import { read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import type { Config } from "./config.js";
import { copyable } from "./copy.js";
import { named, type SecretOptions, secretName, storedText } from "./kept-secret.js";
import { metadataOf, type Owner } from "./owner.js";

/** What an installer can give in place of a generated password. */
export interface Password {
  password?: string;
  existingSecret?: string;
  existingSecretPasswordKey?: string;
}

type PasswordOptions = SecretOptions & {
  /** The password's key in the Secret. The default is `password`. */
  readonly key?: string;
  /** How many letters and digits are drawn. The default is 32. */
  readonly length?: number;
};

const UNREADABLE = "it must exist, and Helm must reach the cluster";

/** A Secret with one password. */
interface GeneratedSecret extends Config<ISecret> {
  /** Where a variable of `k8s.env()` finds the password. */
  readonly source: {
    readonly secretKeyRef: { readonly name: Templated<string>; readonly key: Templated<string> };
  };
  /** The password itself, for a URL or a file. It stops the render if an existing Secret cannot be read. */
  readonly value: Expr<string>;
}

/**
 * A Secret with a password that is drawn at the first install and kept through upgrades. The installer's password or
 * existing Secret takes its place.
 *
 * @example const auth = k8s.generatedSecret(app, values.auth);
 */
export function generatedSecret(
  owner: Owner,
  settings: Settings<Password> = {},
  options: PasswordOptions = {},
): GeneratedSecret {
  const { suffix = "auth", key = "password", length = 32, labels, annotations } = options;
  checkName("a Secret's key", key, DATA_KEY);
  if (!Number.isSafeInteger(length) || length < 1)
    throw new K8sError(
      "INVALID_PRESET",
      `the length of a password must be a whole number above 0, got ${length}`,
    );
  const { password, existingSecret: existing, existingSecretPasswordKey } = read(settings);

  const name = secretName(owner, suffix);
  const chosen = fallback(fallback(password, storedText(owner, name, key)), fn.randAlphaNum(length));
  const written = named(owner, `${suffix}.password`, chosen, {
    description: "The installer's password, else the one in the cluster, else a new one.",
    once: true,
  });

  const theirKey = fallback(existingSecretPasswordKey, key);
  const theirs = bind("key", theirKey, (wanted) =>
    required(
      storedText(owner, existing, wanted),
      str`cannot read the key ${wanted} of the Secret ${existing}; ${UNREADABLE}`,
    ),
  );
  const value = named(owner, `${suffix}.value`, str`${when(existing, theirs, written)}`, {
    description: "The password in use, which may be in an existing Secret.",
  });

  return copyable(metadataOf(owner, { name, labels, annotations }), (metadata) => {
    const used = fallback(existing, metadata.name);
    const made = resource("Secret")({ metadata, type: "Opaque", data: { [key]: fn.b64enc(written) } });
    return {
      resource: when(not(existing), made),
      name: used,
      checksum: fn.sha256sum(fallback(existing, written)),
      source: {
        secretKeyRef: { name: used, key: existingSecretPasswordKey ? when(existing, theirKey, key) : key },
      },
      value,
    };
  });
}
