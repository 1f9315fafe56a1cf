/** By major version of Node, as V8 renames its flags. Node 24 has a quick optimizing tier, and gains nothing. */
const FLAGS: Readonly<Record<number, string>> = {
  20: "--interrupt-budget=2000000 --no-incremental-marking",
  22: "--invocation-count-for-turbofan=90000 --no-incremental-marking",
};

/**
 * Tunes V8 for a process that ends within seconds. Code must run 30 times longer than usual before it is optimized:
 * a build is over before that pays, and on few cores the threads that compile it hold up the build itself. Garbage is
 * collected when memory calls for it, and not ahead of time.
 *
 * Call it once modules are loaded. With any flag changed, Node cannot use its precompiled built-in ones.
 */
export function tuneForShortRun(): void {
  const flags = FLAGS[Number.parseInt(process.versions.node, 10)];
  if (flags) process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
