import { defineConfig } from "prisma/config";

export default defineConfig({
  schema: "prisma/schema.prisma",
  migrations: { path: "prisma/migrations" },
  // Only for writing migrations; the app and `prisma generate` need no address.
  datasource: { url: process.env.DATABASE_URL ?? "postgresql://" },
});
