import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeFiles } from "@helmgen/test-kit";
import { onTestFinished } from "vitest";
import { root } from "../../../../scripts/packages.mjs";

/** What pnpm and the test runner add to the environment would let a project find this checkout's packages. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?!config_(?:registry|cache|.*proxy|ca))|pnpm_|NODE_PATH$|NODE_ENV$|INIT_CWD$|VITEST)/.test(
        name,
      ),
  ),
);

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export async function run(cwd, program, args, env = {}) {
  try {
    const options = { cwd, env: { ...USER_ENV, NO_COLOR: "1", ...env }, maxBuffer: 2 ** 28 };
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export const install = (cwd, specs) =>
  run(cwd, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...specs]);

/** A folder outside the checkout, which is removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "helmgen-release-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function emptyProject(files = {}) {
  return scratch({ "package.json": '{ "name": "user", "private": true, "type": "module" }', ...files });
}

export async function commitAll(folder, message) {
  await run(folder, "git", ["add", "--all"]);
  await run(folder, "git", ["commit", "--quiet", "--message", message]);
}

/** A repository of the checkout's files as they are now, committed or not. */
export async function cloneCheckout() {
  const folder = scratch();
  const listed = await run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  await run(folder, "git", ["init", "--quiet", "--initial-branch", "main"]);
  await run(folder, "git", ["config", "user.name", "Release test"]);
  await run(folder, "git", ["config", "user.email", "test@example.org"]);
  await commitAll(folder, "Copy the checkout");
  return folder;
}
