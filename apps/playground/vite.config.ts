import { defineConfig } from "vite";
import { declarations } from "./build/declarations.js";

export default defineConfig({
  // The page works from any folder of any static host.
  base: "./",
  worker: { format: "es", plugins: () => [declarations("src/run/modules.ts")] },
  // The compiler is one large chunk, and measuring it gzipped would only slow the build.
  build: { chunkSizeWarningLimit: Infinity, reportCompressedSize: false },
});
