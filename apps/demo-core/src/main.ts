import { stringify } from "@helmgen/core";
import { helms } from "@helmgen/test-kit";
import { service, values } from "./chart.js";

const files = {
  "values.yaml": stringify(values, { template: false }),
  "templates/service.yaml": stringify(service, { indentLists: true }),
};
for (const [path, text] of Object.entries(files)) console.log(`==> ${path}\n${text}`);

for (const helm of helms().slice(-1)) {
  console.log(`==> helm template (Helm ${helm.version})\n${helm.template(files).trimEnd()}`);
}
