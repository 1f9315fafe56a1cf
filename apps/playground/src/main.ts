import { find } from "./page/dom.js";
import { Tabs } from "./page/tabs.js";
import { Runner } from "./run/runner.js";
import { importView } from "./views/import.js";
import { templateView } from "./views/template.js";
import { writeView } from "./views/write.js";

const runner = new Runner();
const views = new Map([
  ["Write a chart", { root: find("#write"), start: writeView }],
  ["Import values", { root: find("#import"), start: importView }],
  ["Import a template", { root: find("#template"), start: templateView }],
]);

const tabs = new Tabs(find("header [role=tablist]"), (selected) => {
  for (const [title, { root }] of views) root.hidden = title !== selected;
});
tabs.show([...views.keys()]);
for (const { root, start } of views.values()) start(root, runner);
