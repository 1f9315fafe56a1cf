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

  /** Runs source text in which the exports of the template package, core's hand-written nodes, `z` and `values` are in scope. */
  run(source, values) {
    const { block, node, raw } = this.core;
    const names = { ...this.template, block, node, raw, z, values };
    return new Function(...Object.keys(names), source)(...Object.values(names));
  }

  /** The references to a shape's values. */
  values(shape) {
    return this.run(`return defineValues(${shapeSource(shape.fields)});`);
  }

  /** The templates of `programs`, a map from their numbers. */
  templates(programs, values) {
    const template = ([id, program]) => [`p${id}.yaml`, this.run(programSource(program, `p${id}t`), values)];
    return Object.fromEntries([...programs].map(template));
  }

  /** The files of a chart with a template for each of `programs`. */
  files({ shape, encoder }, programs, values = this.values(shape)) {
    const chart = this.defineChart({
      name: "chart",
      version: "1.0.0",
      values,
      templates: this.templates(programs, values),
      dependencies: shape.subchart && [{ chart: this.#subchart(shape.subchart) }],
      readme: false,
      encoder,
    });
    return Object.fromEntries(chart.files());
  }

  /** A subchart that has these defaults, and accepts anything. */
  #subchart(defaults) {
    const { defineValues, group, leaf } = this.template;
    const shape = Object.entries(defaults).map(([key, value]) => [key, leaf({ default: value })]);
    const values = defineValues(group(Object.fromEntries(shape), { additionalProperties: true }));
    return this.defineChart({ name: SUBCHART, version: "1.0.0", values, readme: false });
  }
}
