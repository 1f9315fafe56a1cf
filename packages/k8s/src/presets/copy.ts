import { K8sError } from "../errors.js";
import type { NamedMetadata } from "./owner.js";

const REMAKE = Symbol.for("helmgen.k8s.remake");

type Make<T> = (metadata: NamedMetadata) => T;

/** What `make` gives for `metadata`, in a form that `copyOf()` can make again. */
export function copyable<T extends object>(metadata: NamedMetadata, make: Make<T>): T {
  return Object.assign(make(metadata), { [REMAKE]: make });
}

/** A ConfigMap or Secret with the same data as `original`, under other metadata. */
export function copyOf<T extends object>(original: T, metadata: NamedMetadata): T {
  const make = (original as { [REMAKE]?: Make<T> } | undefined)?.[REMAKE];
  if (make) return copyable(metadata, make);
  const reason = "copy() takes what configMap(), secret(), generatedSecret() or certificate() returns";
  throw new K8sError("INVALID_PRESET", reason);
}
