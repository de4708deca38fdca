import createNextIntlPlugin from "next-intl/plugin";

const withMessages = createNextIntlPlugin({
  requestConfig: "./lib/i18n/request.ts",
  // Compiled at build time, so that the browser needs no ICU parser.
  experimental: {
    messages: { path: "./lib/i18n/messages", format: "json", locales: "infer", precompile: true },
  },
});

export default withMessages({
  agentRules: false,
  generateBuildId: () => process.env.FAIRCOPY_BUILD_ID ?? null,
  serverExternalPackages: ["pg-boss", "rate-limiter-flexible", "pdfkit", "fontkit"],
  experimental: {
    // Well above the limit for a logo, so that a large one is told so in the form.
    serverActions: { bodySizeLimit: "10mb" },
    // A form page's code compresses better as one file than as several.
    turbopackChunking: { minChunkSize: 100_000, maxMergeChunkSize: 200_000 },
  },
  poweredByHeader: false,
  // Puts the title in the head for every reader, where Next would stream it in later.
  htmlLimitedBots: /./,
  turbopack: { root: import.meta.dirname },
  // `.ci/run` checks types. Doing it here too would slow every first start.
  typescript: { ignoreBuildErrors: true },
});
