import type { Options } from "tsup";
import { inlining, program } from "../../tsup.base.js";

export default {
  ...program(),
  ...inlining("commander"),
  // commander is CommonJS, and an ES module has no `require` of its own.
  banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
  // Half of it is comments, which Node would scan at every start. Names stay, for stack traces.
  minifyWhitespace: true,
} satisfies Options;
