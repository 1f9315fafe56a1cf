import { readFileSync } from "node:fs";
import { comment, stringify } from "@helmgen/core";
import { fromValues, toSchema, toTemplate, toTypeScript } from "@helmgen/from-values";
import { createPatch } from "diff";

const before = readFileSync(new URL("../values.yaml", import.meta.url), "utf8");

const tree = fromValues(before);
tree.get("image", "tag")?.setValue("1.20");
tree.add("logLevel", "info", comment("How much the service logs."));

const sections = {
  "the diff": createPatch("values.yaml", before, stringify(tree, { template: false })),
  "values.schema.json": `${JSON.stringify(toSchema(tree), null, 2)}\n`,
  "values.ts": toTypeScript(tree),
  "a template of image": stringify(toTemplate(tree, "image")),
};
for (const [title, text] of Object.entries(sections)) console.log(`==> ${title}\n${text}`);
