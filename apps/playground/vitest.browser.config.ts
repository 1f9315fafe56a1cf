import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["apps/playground/test/*.browser.ts"],
    fileParallelism: false,
    // So all files share one browser.
    isolate: false,
    // These limits only catch a hang.
    expect: { poll: { timeout: 60_000 } },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
