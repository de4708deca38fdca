import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{app,lib,scripts,test}/**/*.test.ts"],
    globalSetup: "test/global-setup.ts",
    setupFiles: "test/setup.ts",
    reporters: "dot",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Far from UTC, so that a date which passes through a time zone comes out wrong.
    env: { TZ: "Pacific/Pago_Pago" },
  },
});
