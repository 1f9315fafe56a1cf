import { annotations, balanced, markdown, preserve, sentences } from "@helmgen/comments";
import { stringify } from "@helmgen/core";
import { values } from "./values.js";

for (const plugin of [undefined, balanced(), markdown(), sentences(), preserve(), annotations(balanced())]) {
  const text = stringify(values, { template: false, wrap: 48, plugins: plugin ? [plugin] : [] });
  console.log(`==> ${plugin?.name ?? "no plugin"}\n${text}`);
}
