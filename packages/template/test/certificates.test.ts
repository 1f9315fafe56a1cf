import { createPrivateKey, X509Certificate } from "node:crypto";
import { helms, oldestHelm } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { defineValues, fn } from "../src/index.js";
import { render } from "./support/chart.js";

const values = defineValues({ hosts: "a.example,b.example" });

it.each([oldestHelm(), ...helms()])("Helm $version makes certificates that belong together", (helm) => {
  // Elliptic keys, since Helm takes long over each RSA key.
  const key = () => fn.genPrivateKey("ecdsa");
  const ca = fn.genCA("root", 30, key());
  const stored = fn.buildCustomCert(fn.b64enc(ca.cert), fn.b64enc(ca.key));
  const options = { dnsNames: fn.split(values.hosts, ","), ips: ["192.0.2.1"], days: 10 };
  const out = render(helm, values, {
    ca,
    signed: fn.genSignedCert("web", { ...options, ca, key: key() }),
    fromText: fn.genSignedCert("web", {
      ...options,
      ca: { cert: fn.trim(stored.cert), key: stored.key },
      key: key(),
    }),
    own: fn.genSelfSignedCert("own", { ...options, key: key() }),
  });

  const root = new X509Certificate(out.ca.cert);
  expect(root.ca && root.checkPrivateKey(createPrivateKey(out.ca.key))).toBe(true);
  for (const name of ["signed", "fromText", "own"]) {
    const certificate = new X509Certificate(out[name].cert);
    expect(certificate.verify((name === "own" ? certificate : root).publicKey), name).toBe(true);
    expect(certificate.checkPrivateKey(createPrivateKey(out[name].key)), name).toBe(true);
    expect(certificate.subjectAltName).toBe("DNS:a.example, DNS:b.example, IP Address:192.0.2.1");
  }
});
