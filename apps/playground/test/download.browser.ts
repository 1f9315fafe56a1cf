import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { helms, withFolder } from "@helmgen/test-kit";
import { expect } from "vitest";
import { chartWith, it } from "./browser.js";

it("downloads a chart that the shown command renders", async ({ app }) => {
  // A name past the 100 bytes of a plain tar header, a letter of two bytes, and bytes that are not text.
  const long = `files/${"long".repeat(30)}.bin`;
  const data = `{ count: str\`\${values.replicas} pods\`, word: "süß", bytes: fn.b64enc(files.get("${long}")) }`;
  const imports = 'import { files, fn } from "@helmgen/template";';
  await app.write(imports + chartWith(data, `files: { "${long}": new Uint8Array([0, 255, 1]) }`));
  await expect.poll(app.shown).toContain("süß");

  const { name, path } = await app.download();
  const command = await app.output.getByRole("code").textContent();
  expect(command).toBe("helm template demo ./web-1.2.3.tgz");
  for (const helm of helms()) {
    const args = [...command.split(" ").slice(1), "--set", "replicas=10000000"];
    const rendered = withFolder({ [name]: readFileSync(path) }, (folder) => helm.run(args, folder));
    expect(helm.read([rendered])[0].data).toEqual({ count: "10000000 pods", word: "süß", bytes: "AP8B" });
  }
});

it("downloads the chart whose file is selected, of several", async ({ app }) => {
  await app.write(`import { defineChart } from "@helmgen/chart";
    export default ["a", "it's$b"].map((name) => defineChart({ name, version: "1.0.0" }));`);
  await app.open("it's$b/Chart.yaml");
  const { name } = await app.download();
  const command = await app.output.getByRole("code").textContent();
  expect(name).toBe("it's$b-1.0.0.tgz");
  expect(execFileSync("sh", ["-c", `echo ${command}`], { encoding: "utf8" })).toBe(
    `helm template demo ./${name}\n`,
  );
});
