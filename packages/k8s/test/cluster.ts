import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeFiles } from "@helmgen/test-kit";

const kinds = (...names) =>
  names.map((kind) => ({ kind, name: `${kind.toLowerCase()}s`, namespaced: true, verbs: ["get", "patch"] }));

/** As much of an API server's discovery as Helm asks for. */
const DISCOVERY = {
  "/version": { major: "1", minor: "33", gitVersion: "v1.33.0" },
  "/api": { kind: "APIVersions", versions: ["v1"] },
  "/apis": { kind: "APIGroupList", groups: [] },
  "/api/v1": { kind: "APIResourceList", groupVersion: "v1", resources: kinds("Secret", "ConfigMap") },
};

/** Runs `helm template` against a server of its own on loopback, in which `lookup` finds `secrets`. Gives the documents. */
export async function renderInCluster(helm, files, { secrets = [], values = {}, release = "release" }) {
  const held = secrets.map((secret) => {
    const { name, namespace = "default" } = secret.metadata;
    return [`/api/v1/namespaces/${namespace}/secrets/${name}`, secret];
  });
  const answers = { ...DISCOVERY, ...Object.fromEntries(held) };
  const server = createServer((request, response) => {
    const answer = answers[request.url.split("?")[0]];
    response.writeHead(answer ? 200 : 404, { "content-type": "application/json" });
    response.end(
      JSON.stringify(
        answer ?? { apiVersion: "v1", kind: "Status", status: "Failure", reason: "NotFound", code: 404 },
      ),
    );
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

  const folder = mkdtempSync(join(tmpdir(), "helmgen-"));
  try {
    const kubeconfig = {
      apiVersion: "v1",
      kind: "Config",
      clusters: [{ name: "test", cluster: { server: `http://127.0.0.1:${server.address().port}` } }],
      contexts: [{ name: "test", context: { cluster: "test" } }],
      "current-context": "test",
    };
    writeFiles(join(folder, "chart"), files);
    writeFiles(folder, { kubeconfig: JSON.stringify(kubeconfig), "values.json": JSON.stringify(values) });
    const args = [
      "template",
      release,
      "./chart",
      "-f",
      "values.json",
      "--dry-run=server",
      "--kubeconfig",
      "kubeconfig",
    ];
    // With no other environment, no setting of the machine can send Helm to a real cluster or a proxy.
    const options = { cwd: folder, env: { HOME: folder } };
    const { stdout } = await promisify(execFile)(
      helm.path,
      [...args, "--disable-openapi-validation", "--is-upgrade"],
      options,
    );
    return helm.read(stdout.split(/^---$/m).slice(1));
  } finally {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
