import { reference } from "../constructs/reference.js";
import { toTerm } from "../model/convert.js";
import { field, read } from "../model/read.js";
import { mappingTerm } from "../model/structure.js";
import type { ValueType } from "../model/types.js";
import { STRING } from "../model/types.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Optional, Templated, Text } from "../typing/templated.js";
import { b64enc } from "./encodings.js";
import type { HelmFunction, Need } from "./entry.js";
import type { NumberInput } from "./expose.js";
import { checked, expose, invoke } from "./expose.js";

/** A certificate and its private key, both as PEM text. */
type Certificate = { cert: string; key: string };

interface CertificateOptions {
  readonly ips?: Optional<readonly string[]>;
  readonly dnsNames?: Optional<readonly string[]>;
  /** How long it is valid. */
  readonly days: NumberInput;
  /** Its private key as PEM text. Without one, Helm makes an RSA key. */
  readonly key?: Text;
}

/** Go's own value, with the fields `Cert` and `Key`. */
const CERTIFICATE: ValueType = {
  kind: "object",
  nullable: false,
  fields: new Map([
    ["Cert", STRING],
    ["Key", STRING],
  ]),
};

const BUILD: HelmFunction = {
  name: "buildCustomCert",
  takes: ["text", "text"],
  gives: CERTIFICATE,
  fallible: true,
};

function generate(
  name: string,
  takes: readonly Need[],
  args: readonly unknown[],
  key: Text,
  draws: string,
): Ref<Certificate> {
  const entry: HelmFunction = { name, takes, gives: CERTIFICATE, fallible: true, draws };
  if (key === undefined) return asData(invoke(entry, ...args));
  return asData(invoke({ ...entry, name: `${name}WithKey`, takes: [...takes, "text"] }, ...args, key));
}

function asData(certificate: unknown): Ref<Certificate> {
  const term = toTerm(certificate);
  return reference(
    mappingTerm([
      { key: "cert", value: field(term, "Cert") },
      { key: "key", value: field(term, "Key") },
    ]),
  );
}

function asGoValue(certificate: Templated<Certificate>): unknown {
  const term = checked(certificate, "map");
  const [cert, key] = term.kind === "mapping" ? term.members.map(({ value }) => value) : [];
  const isGenerated =
    cert?.kind === "field" && key?.kind === "field" && cert.of === key.of && cert.of.type === CERTIFICATE;
  if (isGenerated) return reference(cert.of);
  return invoke(BUILD, ...["cert", "key"].map((name) => b64enc(reference(read(term, name)))));
}

/** A new certificate authority. `key` is its private key as PEM text; without one, Helm makes an RSA key. */
export function genCA(commonName: Text, days: NumberInput, key?: Text): Ref<Certificate> {
  return generate("genCA", ["text", "int"], [commonName, days], key, "ca");
}

/** A new certificate that is signed by itself. */
export function genSelfSignedCert(
  commonName: Text,
  { ips = [], dnsNames = [], days, key }: CertificateOptions,
): Ref<Certificate> {
  return generate(
    "genSelfSignedCert",
    ["text", "items", "items", "int"],
    [commonName, ips, dnsNames, days],
    key,
    "certificate",
  );
}

/** A new certificate that is signed by `ca`. */
export function genSignedCert(
  commonName: Text,
  { ips = [], dnsNames = [], days, key, ca }: CertificateOptions & { readonly ca: Templated<Certificate> },
): Ref<Certificate> {
  const args = [commonName, ips, dnsNames, days, asGoValue(ca)];
  return generate("genSignedCert", ["text", "items", "items", "int", "asIs"], args, key, "certificate");
}

/** A certificate from its own PEM text and its key's, each in base64 as a Secret holds them. Bad input stops the render. */
export function buildCustomCert(cert: Text, key: Text): Ref<Certificate> {
  return asData(invoke(BUILD, cert, key));
}

/** A new private key, as PEM text. */
export const genPrivateKey: (type: Templated<"rsa" | "dsa" | "ecdsa" | "ed25519">) => Expr<string> = expose({
  name: "genPrivateKey",
  takes: ["text"],
  gives: STRING,
  draws: "key",
});
