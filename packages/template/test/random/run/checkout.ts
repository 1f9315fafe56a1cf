import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { programSource } from "../programs/source.js";
import { SUBCHART } from "../shapes/shape.js";
import { shapeSource } from "../shapes/source.js";

const THIS_CHECKOUT = fileURLToPath(new URL("../../../../..", import.meta.url));

/** The built packages of one checkout of the repository. */
export class Checkout {
  constructor(root = THIS_CHECKOUT) {
    const load = (name, entry) =>
      createRequire(import.meta.url)(join(root, "packages", name, "dist", `${entry}.cjs`));
    this.core = load("core", "index");
    this.template = load("template", "index");
    this.compiler = load("template", "compiler");
    this.defineChart = load("chart", "index").defineChart;
  }

  /** Runs source text in which the exports of the template package, core's hand-written nodes, `z`, `values` and the list `overrides` are in scope. */
  run(source, values, overrides) {
    const { block, node, raw } = this.core;
    const names = { ...this.template, block, node, raw, z, values, overrides };
    return new Function(...Object.keys(names), source)(...Object.values(names));
  }

  /** The references to a shape's values. */
  values(shape) {
    return this.run(`return defineValues(${shapeSource(shape.fields)});`);
  }

  /** The templates of `programs`, a map from their numbers. Their `override()`s are added to `overrides`. */
  templates(programs, values, overrides = []) {
    const template = ([id, program]) => [
      `p${id}.yaml`,
      this.run(programSource(program, `p${id}t`), values, overrides),
    ];
    return Object.fromEntries([...programs].map(template));
  }

  /** The files of a chart with a template for each of `programs`. */
  files({ shape, encoder }, programs, values = this.values(shape)) {
    const overrides = [];
    const chart = this.defineChart({
      name: "chart",
      version: "1.0.0",
      values,
      templates: this.templates(programs, values, overrides),
      dependencies: shape.subchart && [{ chart: this.#subchart(shape.subchart) }],
      readme: false,
      encoder,
    });
    return overrides.length > 0
      ? this.#overridden(chart, overrides, encoder)
      : Object.fromEntries(chart.files());
  }

  /**
   * A chart's files, with the named templates that a parent writes for `overrides`. The chart is rendered by itself, so
   * that its values stay as drawn. Of two definitions in one folder, Helm keeps that of the first file by name.
   */
  #overridden(chart, overrides, encoder) {
    const templates = Object.fromEntries(overrides.map((one, index) => [`_override${index}.tpl`, one]));
    const options = { name: "parent", version: "1.0.0", readme: false, encoder };
    const parent = this.defineChart({ ...options, templates, dependencies: [{ chart }] });
    const moved = [...parent.files()].flatMap(([path, text]) => {
      if (path.startsWith("charts/chart/")) return [[path.slice("charts/chart/".length), text]];
      return path.startsWith("templates/_") ? [[path.replace("_", "_0-parent-"), text]] : [];
    });
    return Object.fromEntries(moved);
  }

  /** A subchart that has these defaults, and accepts anything. */
  #subchart(defaults) {
    const { defineValues, group, leaf } = this.template;
    const shape = Object.entries(defaults).map(([key, value]) => [key, leaf({ default: value })]);
    const values = defineValues(group(Object.fromEntries(shape), { additionalProperties: true }));
    return this.defineChart({ name: SUBCHART, version: "1.0.0", values, readme: false });
  }
}
