import type { Call } from "../../evaluate/values.js";
import type { Code } from "../code.js";
import { object } from "../collections.js";
import { write } from "../expressions.js";
import { STRING, type Type } from "../types.js";
import type { Writer } from "../writer.js";
import { operand } from "./listed.js";
import type { Rules } from "./rule.js";

const CERTIFICATE: Type = {
  kind: "map",
  fields: new Map([
    ["cert", STRING],
    ["key", STRING],
  ]),
};

export const CERTIFICATES: Rules = {
  "genCA buildCustomCert": writeAuthority,
  "genSignedCert genSelfSignedCert": writeCertificate,
};

function writeAuthority({ name, args }: Call, writer: Writer): Code | undefined {
  if (args.length !== 2) return undefined;
  const operands = args.map((arg, index) =>
    operand(arg, name === "genCA" && index ? "number" : "string", writer),
  );
  return writer.call(`fn.${name}`, operands, CERTIFICATE);
}

function writeCertificate({ name, args }: Call, writer: Writer): Code | undefined {
  const [commonName, ips, dnsNames, days, ca] = args;
  if (!commonName || !ips || !dnsNames || !days || Boolean(ca) !== (name === "genSignedCert"))
    return undefined;
  const options = [
    ...(ca ? [{ key: "ca", code: write(ca, writer) }] : []),
    { key: "days", code: operand(days, "number", writer) },
    ...Object.entries({ dnsNames, ips }).flatMap(([key, list]) =>
      list.kind === "literal" ? [] : { key, code: operand(list, "list", writer) },
    ),
  ];
  return writer.call(`fn.${name}`, [write(commonName, writer), object(options)], CERTIFICATE);
}
