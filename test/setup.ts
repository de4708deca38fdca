import fc from "fast-check";
import { afterEach, beforeEach, expect, vi } from "vitest";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 2718), numRuns: 300 });

beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  const calls = vi.mocked(console.error).mock.calls;
  vi.restoreAllMocks();
  expect(calls, "stray console errors").toEqual([]);
});
