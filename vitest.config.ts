import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{app,lib,scripts,test}/**/*.test.ts"],
    globalSetup: "test/global-setup.ts",
    setupFiles: "test/setup.ts",
    reporters: "dot",
    // These limits end a hang, and measure nothing.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    // Far from UTC, so that a date which passes through a time zone comes out wrong.
    env: { TZ: "Pacific/Pago_Pago" },
  },
});
