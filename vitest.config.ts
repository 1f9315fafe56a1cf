import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts"],
    // Most tests start Helm or the compiler. These limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
