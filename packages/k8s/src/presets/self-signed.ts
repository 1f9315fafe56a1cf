import { and, bind, type Expr, fallback, fn, lookup, str, when } from "@helmgen/template";
import { itemsOf, read, type Settings } from "../input.js";
import { named, storedText } from "./kept-secret.js";
import { type Labels, namespaceOf, type Owner, serviceNameOf } from "./owner.js";

/** What a new certificate is for, and how long it lasts. */
export interface Issuing {
  /** Names besides the Service's. */
  dnsNames?: string[];
  clusterDomain?: string;
  days?: number;
}

type Pems = Record<"ca" | "cert" | "key", string>;

/** Helm cannot read a certificate, so its Secret says which names it was made for. */
const NAMES = "checksum/dns-names";

/** The certificate in the Secret `name` unless it is for other names, else a new one; and that Secret's annotations. */
export function selfSigned(
  owner: Owner,
  name: Expr<string>,
  suffix: string,
  settings: Settings<Issuing>,
): { keptOrNew: Expr<Pems>; annotations: Record<string, Expr<string>> } {
  const service = serviceNameOf(owner);
  const dnsNames = named(owner, `${suffix}.dnsNames`, dnsNamesOf(owner, settings), {
    description: "The names that the certificate is for.",
  });
  const wanted = fn.sha256sum(fn.join(dnsNames, ","));

  const issued = bind("days", fallback(read(settings).days, 3650), (days) =>
    // A common name has at most 64 characters.
    bind("ca", fn.genCA(str`${fn.trunc(service, 61)}-ca`, days), (ca) =>
      bind("issued", fn.genSignedCert(service, { dnsNames, days, ca }), ({ cert, key }) => ({
        ca: ca.cert,
        cert,
        key,
      })),
    ),
  );
  const { metadata } = lookup<{ metadata: { annotations: Labels } }>(
    "v1",
    "Secret",
    namespaceOf(owner),
    name,
  );
  const stored = (file: string): Expr<string> => storedText(owner, name, file);
  const kept = (ca: Expr<string>): unknown =>
    bind("keptCert", stored("tls.crt"), (cert) =>
      bind("keptKey", stored("tls.key"), (key) => ({ ca, cert, key })),
    );
  const keptOrNew: unknown = bind("keptCa", stored("ca.crt"), (ca) =>
    bind("madeFor", str`${metadata.annotations[NAMES]}`, (madeFor) =>
      when(and(ca, fn.has(["", wanted], madeFor)), kept(ca), issued),
    ),
  );
  return { keptOrNew: keptOrNew as Expr<Pems>, annotations: { [NAMES]: wanted } };
}

/** Each name by which a pod, or the API server, can reach the Service. */
function dnsNamesOf(owner: Owner, settings: Settings<Issuing>): string[] {
  const { dnsNames, clusterDomain } = read(settings);
  const service = serviceNameOf(owner);
  const inNamespace = str`${service}.${namespaceOf(owner)}`;
  const domain = fallback(clusterDomain, "cluster.local");
  return [
    service,
    inNamespace,
    str`${inNamespace}.svc`,
    str`${inNamespace}.svc.${domain}`,
    ...itemsOf(dnsNames),
  ] as string[];
}
