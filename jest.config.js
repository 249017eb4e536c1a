import { availableParallelism } from "node:os";

export default {
  testEnvironment: "<rootDir>/__tests__/support/environment.js",
  testSequencer: "<rootDir>/__tests__/support/sequencer.js",
  testMatch: ["<rootDir>/__tests__/**/*.test.js"],
  extensionsToTreatAsEsm: [".ts"],
  transform: {
    "\\.ts$": [
      "@swc/jest",
      { jsc: { target: "es2023", experimental: { keepImportAttributes: true } } },
    ],
  },
  modulePathIgnorePatterns: ["<rootDir>/dist/"],
  testTimeout: 180_000,
  // Tests mostly wait for workerd and child processes, so one worker a core leaves cores idle.
  maxWorkers: availableParallelism() + 2,
  // What kept.js holds is closed a little after a worker's last file.
  workerGracefulExitTimeout: 10_000,
  openHandlesTimeout: 10_000,
  globalSetup: "<rootDir>/__tests__/support/global-setup.js",
  globalTeardown: "<rootDir>/__tests__/support/global-teardown.js",
};
