import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts"],
    // By default Vitest leaves one core to its own process, which is idle while the tests run.
    maxWorkers: "100%",
    // A worker runs file after file, and so loads TypeScript, the Kubernetes schemas and our packages only once.
    isolate: false,
    unstubEnvs: true,
    // Node loads the built packages itself, as it does for users. Through Vite they load and run more slowly.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // A run of Helm is over in moments, and by default spends nearly half of them collecting garbage.
    env: { GOGC: "800" },
    // Most tests start Helm or the compiler. These limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
