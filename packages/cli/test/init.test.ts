import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { typecheck } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { project } from "./project.js";

it("writes a project that compiles and builds, installs nothing, and says what comes next", () => {
  const { run, read, folder } = project();
  const { status, stderr } = run(["init", "web"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/cd web\n {2}npm install\n {2}npx helmgen render/);
  expect(readdirSync(join(folder, "web")).sort()).toEqual(["chart.ts", "package.json", "tsconfig.json"]);

  const source = read("web/chart.ts");
  expect(source.trimEnd().split("\n").length).toBeLessThanOrEqual(100);
  expect(typecheck(join(folder, "web"), { "chart.ts": source })).toEqual([]);
  const { devDependencies } = JSON.parse(read("web/package.json"));
  for (const [name] of source.matchAll(/@helmgen\/\w+/g)) expect(devDependencies).toHaveProperty([name]);
  expect(run(["build", "web/chart.ts"]).status).toBe(0);
  expect(read("dist/web/Chart.yaml")).toContain("name: web\n");
});

it("asks for no install where the folder above has all that the project needs", () => {
  // The folder above has every package that the CLI depends on, but not the CLI.
  const { run, write } = project();
  expect(run(["init", "one"]).stderr).toContain("npm install");
  write({ "node_modules/@helmgen/cli/package.json": "{}" });
  expect(run(["init", "two"]).stderr).toMatch(/cd two\n {2}npx helmgen render/);
});

it("makes a valid name from that of the current folder", () => {
  const { run, read } = project();
  expect(run(["init"]).stderr).not.toContain("cd ");
  expect(read("chart.ts")).toContain('name: "my-e-app"');
});

it.each(["chart.ts", "package.json", "tsconfig.json"])("writes nothing where %s exists", (file) => {
  const { run, read, folder } = project({ [`web/${file}`]: "mine" });
  expect(run(["init", "web"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`has ${file} already`),
  });
  expect(readdirSync(join(folder, "web"))).toEqual([file]);
  expect(read(`web/${file}`)).toBe("mine");
});

it("refuses a folder that gives no name, or is a file", () => {
  const { run, folder } = project({ web: "" });
  expect(run(["init", "__"])).toMatchObject({ status: 1, stderr: expect.stringContaining("INVALID_NAME") });
  expect(existsSync(join(folder, "__"))).toBe(false);
  expect(run(["init", "web"])).toMatchObject({ status: 1, stderr: expect.stringContaining("WRITE_FAILED") });
});

/** The dependencies that `init` writes when it is installed in a project that has these. */
function inherited(dependencies) {
  const { folder, read } = project({ "package.json": JSON.stringify({ dependencies }) });
  const [from, to] = [join(import.meta.dirname, ".."), join(folder, "node_modules/@helmgen/cli")];
  for (const part of ["bin.js", "dist", "package.json"])
    cpSync(join(from, part), join(to, part), { recursive: true });
  symlinkSync(join(from, "node_modules"), join(to, "node_modules"));
  spawnSync(process.execPath, [join(to, "bin.js"), "init", "web"], { cwd: folder });
  const { typescript: _, ...own } = JSON.parse(read("web/package.json")).devDependencies;
  return { own, folder };
}

it("takes helmgen from the tarballs that it came from", () => {
  const { own, folder } = inherited({ "@helmgen/cli": "file:packs/cli.tgz", other: "file:other.tgz" });
  expect(own["@helmgen/cli"]).toBe(`file:${join(folder, "packs/cli.tgz")}`);
  expect(own).not.toHaveProperty("other");
});

it("takes helmgen from the repository that it came from", () => {
  const repository = { helmgen: "git+file:///src/helmgen" };
  expect(inherited(repository).own).toEqual(repository);
});
