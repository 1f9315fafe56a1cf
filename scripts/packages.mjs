import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function needs({ manifest }, other) {
  return other.manifest.name in { ...manifest.dependencies, ...manifest.peerDependencies };
}

/** The published packages, each after those that it needs. */
export function publicPackages() {
  const all = readdirSync(join(root, "packages"))
    .map((name) => ({ name, folder: join(root, "packages", name) }))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }))
    .filter(({ manifest }) => !manifest.private);

  const ordered = new Set();
  const visit = (each) => {
    all.filter((other) => needs(each, other)).forEach(visit);
    ordered.add(each);
  };
  all.forEach(visit);
  return [...ordered];
}
