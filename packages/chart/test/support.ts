import { defineChart } from "../src/index.js";

/** A chart of these options, at version 1.0.0 unless they say otherwise. */
export const chart = (name, options = {}) => defineChart({ name, version: "1.0.0", ...options });

/** A chart's files, and its warnings as `CODE message`. */
export function build(defined) {
  const warnings = [];
  const files = defined.files({ onWarning: ({ code, message }) => warnings.push(`${code} ${message}`) });
  return { files, warnings };
}

/** Templates that print one value. */
export const printing = (out) => ({ "out.yaml": { kind: "Out", out } });

/** What each chart's `printing` template gives, by the names that lead to that chart, such as `cart/db`. */
export function printed(helm, files, options) {
  return Object.fromEntries(
    Object.entries(helm.render(files, options)).map(([path, [{ out }]]) => [
      path.replace(/charts\/|\/?templates\/out\.yaml/g, ""),
      out,
    ]),
  );
}
