import { stringify } from "@helmgen/core";
import { Compiler } from "../../src/compiler.js";
import { valuesSchema, valuesTree } from "../../src/index.js";

/** The files of a chart with one template for each of `trees`. */
export function chartFiles(values, trees, options = { indentLists: true }) {
  const compiler = new Compiler({ prefix: "chart", values });
  const files = {};
  for (const [name, tree] of Object.entries(trees)) {
    files[`templates/${name}.yaml`] = stringify(compiler.document(tree), options);
  }
  files["templates/_helmgen.tpl"] = stringify(compiler.definitions(), options);
  if (values) {
    files["values.yaml"] = stringify(valuesTree(values), { template: false });
    files["values.schema.json"] = JSON.stringify(valuesSchema(values));
  }
  return files;
}

/** The documents that Helm renders from one tree. */
export function documentsOf(helm, values, tree, overrides = {}, args = []) {
  return (
    helm.render(chartFiles(values, { it: tree }), { values: overrides, args })["templates/it.yaml"] ?? []
  );
}

/** The one document that Helm renders from a tree. */
export function render(helm, values, tree, overrides = {}, args = []) {
  const documents = documentsOf(helm, values, tree, overrides, args);
  if (documents.length !== 1) throw new Error(`Expected one document, got ${documents.length}.`);
  return documents[0];
}

/** The text of the template for a tree, followed by its named templates. */
export function source(values, tree) {
  const files = chartFiles(values, { it: tree });
  return files["templates/it.yaml"] + files["templates/_helmgen.tpl"];
}
