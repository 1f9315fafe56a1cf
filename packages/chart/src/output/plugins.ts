import { type AnyNode, type HelmgenError, node, type Plugin, walk } from "@helmgen/core";
import { WARNINGS } from "@helmgen/core/internal";
import type { Compiler } from "@helmgen/template/compiler";

/** The plugin's comment strategy alone. */
export function withoutTransform(plugin: Plugin): Plugin {
  return { name: plugin.name, wrapComment: (text, context) => plugin.wrapComment?.(text, context) };
}

/** The plugin, with any expressions that its transform adds compiled for this chart, named templates and all. */
export function compiling(plugin: Plugin, compiler: Compiler): Plugin {
  if (typeof plugin?.transform !== "function") return plugin;
  return {
    ...withoutTransform(plugin),
    transform(root) {
      const result = node(plugin.transform?.(root) ?? root);
      let hasExpressions = false;
      walk(result, ({ kind }) => {
        hasExpressions ||= kind === "deferred";
      });
      return hasExpressions ? compiler.document(result) : result;
    },
  };
}

/** What a plugin has to warn of in a template. */
export function warningsOf(
  plugin: Plugin & { readonly [WARNINGS]?: (root: AnyNode) => readonly HelmgenError[] },
  tree: AnyNode,
): readonly HelmgenError[] {
  return plugin[WARNINGS]?.(tree) ?? [];
}
