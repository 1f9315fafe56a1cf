import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts"],
    // By default Vitest leaves one core to its own process, which is idle while the tests run.
    maxWorkers: "100%",
    // Most tests start Helm or the compiler. These limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
