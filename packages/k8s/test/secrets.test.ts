import { createHash, createPrivateKey, X509Certificate } from "node:crypto";
import { checksum, defineValues, each, str } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { beforeAll, describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { renderInCluster } from "./cluster.js";
import { chartFiles, fault, render, underAliases } from "./support.js";

const values = defineValues({
  namespace: k8s.values.namespaceOverride("shop"),
  auth: k8s.values.generatedSecret(),
  admin: k8s.values.generatedSecret(),
  tls: k8s.values.certificate(),
});
const app = k8s.app({}, { namespace: values.namespace });
const auth = k8s.generatedSecret(app, values.auth);
const admin = k8s.generatedSecret(app, values.admin, { suffix: "admin", key: "ADMIN.PASSWORD", length: 8 });
const tls = k8s.certificate(app.component("web"), values.tls);

const uses = k8s.configMap(app, {
  url: str`pg://app:${auth.value}@db`,
  source: str`${auth.source.secretKeyRef.name}/${auth.source.secretKeyRef.key}`,
  checksum: auth.checksum,
  file: checksum("auth.yaml"),
  ca: tls.ca,
  tls: str`${tls.name} ${tls.checksum}`,
});
const files = chartFiles(values, {
  auth: auth.resource,
  admin: admin.resource,
  tls: tls.resource,
  uses: uses.resource,
});

const RELEASE = "r".repeat(53);
const SERVICE = `${RELEASE}-shop-web`;
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const decoded = ({ data }) =>
  Object.fromEntries(Object.entries(data).map(([key, text]) => [key, atob(text)]));

describe.each(helms())("Helm $version", (helm) => {
  async function upgrade(secrets, given) {
    const all = await renderInCluster(helm, files, { secrets, values: given, release: RELEASE });
    const made = all.filter(({ kind }) => kind === "Secret");
    const bySuffix = made.map((secret) => [secret.metadata.name.split("-").at(-1), decoded(secret)]);
    return {
      ...Object.fromEntries(bySuffix),
      secrets: made,
      uses: all.find(({ kind }) => kind === "ConfigMap").data,
    };
  }

  let first = {};
  beforeAll(async () => {
    first = await upgrade([]);
  });

  it("draws each password once, for all its uses and its checksum", () => {
    expect(first.auth.password).toMatch(/^[A-Za-z0-9]{32}$/);
    expect(first.admin["ADMIN.PASSWORD"]).toMatch(/^[A-Za-z0-9]{8}$/);
    expect(first.uses).toMatchObject({
      url: `pg://app:${first.auth.password}@db`,
      source: `${RELEASE}-shop-auth/password`,
      checksum: sha256(first.auth.password),
    });
  });

  it("makes a certificate that its CA signed, for its key and each name of the Service", () => {
    const [certificate, ca] = [first.tls["tls.crt"], first.uses.ca].map((pem) => new X509Certificate(pem));
    expect(first.tls["ca.crt"]).toBe(first.uses.ca);
    expect([ca.ca, certificate.ca]).toEqual([true, false]);
    expect(certificate.checkIssued(ca) && certificate.verify(ca.publicKey)).toBe(true);
    expect(certificate.checkPrivateKey(createPrivateKey(first.tls["tls.key"]))).toBe(true);
    for (const host of ["", ".shop", ".shop.svc", ".shop.svc.cluster.local"].map((end) => SERVICE + end))
      expect(certificate.checkHost(host, { subject: "never" })).toBe(host);
    expect(certificate.checkHost(`${SERVICE}.default.svc`)).toBeUndefined();
  });

  it("keeps the passwords, the certificate and every checksum in a second render", async () => {
    expect(await upgrade(first.secrets)).toEqual(first);
  });

  it("gives way to the installer's password, and makes a new certificate for new names", async () => {
    const password = ' a: "b"\n';
    const next = await upgrade(first.secrets, { auth: { password }, tls: { dnsNames: ["shop.test"] } });
    expect([next.auth, next.admin, next.uses.checksum]).toEqual([
      { password },
      first.admin,
      sha256(password),
    ]);
    expect(new X509Certificate(next.tls["tls.crt"]).checkHost("shop.test")).toBe("shop.test");
    expect(next.uses.tls).not.toBe(first.uses.tls);
  });

  it("gives way to existing Secrets, and reads from them what the chart needs", async () => {
    const metadata = { name: "theirs", namespace: "shop" };
    const theirs = {
      apiVersion: "v1",
      kind: "Secret",
      metadata,
      data: { pw: btoa("given"), "ca.crt": btoa("CA") },
    };
    const existing = { existingSecret: "theirs" };
    const next = await upgrade([theirs], {
      auth: { ...existing, existingSecretPasswordKey: "pw" },
      admin: existing,
      tls: existing,
    });
    expect(next.secrets).toEqual([]);
    expect(next.uses).toMatchObject({ url: "pg://app:given@db", source: "theirs/pw", ca: "CA" });
  });

  it("without a cluster, takes the installer's certificate, and stops where it needs an existing Secret's text", () => {
    const { "ca.crt": ca, "tls.crt": cert, "tls.key": key } = first.tls;
    const given = { tls: { ca, cert, key }, auth: { existingSecret: "theirs" } };
    const { made, env } = render(helm, values, { made: tls.resource, env: { source: auth.source } }, given);
    expect([decoded(made), env.source.secretKeyRef]).toEqual([
      first.tls,
      { name: "theirs", key: "password" },
    ]);
    expect(() => helm.template(files, { values: given })).toThrow(
      /cannot read the key password of the Secret theirs/,
    );
  });

  it("gives a hook a copy of the password, and each alias of a subchart its own", () => {
    const env = (copy) => k8s.env({ PASSWORD: copy(auth).source });
    const hook = k8s.hookJob(app.component("migrate"), (copy) => ({
      spec: { containers: [{ name: "a", env: env(copy) }] },
    }));
    const output = helm.template(
      underAliases(chartFiles(values, { auth: auth.resource, hook }), ["one", "two"]),
    );
    const all = helm.read(output.split(/^---$/m).slice(1));
    const find = (wanted, name) =>
      all.find(({ kind, metadata }) => kind === wanted && metadata.name === name);
    const passwords = ["one", "two"].map((alias) => {
      const [{ valueFrom }] = find("Job", `release-${alias}-migrate`).spec.template.spec.containers[0].env;
      const copy = find("Secret", valueFrom.secretKeyRef.name);
      expect(copy.metadata.annotations["helm.sh/hook"]).toBe("pre-install,pre-upgrade");
      expect(copy.data).toEqual(find("Secret", `release-${alias}-auth`).data);
      return copy.data.password;
    });
    expect(passwords[0]).not.toBe(passwords[1]);
  });
});

it("refuses a bad key or length, and a component that a loop names", () => {
  expect(() => k8s.generatedSecret(app, {}, { key: "a b" })).toThrow(fault("INVALID_NAME"));
  expect(() => k8s.generatedSecret(app, {}, { length: 0 })).toThrow(fault("INVALID_PRESET", /length/));
  expect(() => each(["a"], (name) => k8s.generatedSecret(app.component(name)).resource)).toThrow(
    fault("INVALID_PRESET", /loop/),
  );
});
