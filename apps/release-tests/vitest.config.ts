import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["checks/*.test.ts"],
    globalSetup: "checks/support/pack.ts",
    // An install keeps one core busy at most, and by default Vitest would run one file at a time on two cores.
    maxWorkers: "100%",
    // These tests install and build whole projects. The limits only catch a hang.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
