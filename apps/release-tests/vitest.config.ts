import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["checks/*.test.ts"],
    globalSetup: "checks/support/pack.ts",
    // These tests install and build whole projects. The limits only catch a hang.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
