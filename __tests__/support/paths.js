import { mkdtempSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const PROJECT = resolve(fileURLToPath(import.meta.url), "../../..");
export const BUNDLE = join(PROJECT, "dist/index.js");
export const WORKER = join(PROJECT, "dist/worker.js");
/** Real sites and test collections that are not ours to ship. Tests that need them skip without. */
export const SHARED_DATA = process.env.JEKYLL_EDGE_DATA ?? join(PROJECT, "../shared/data");

/** A new folder, removed when the suite ends. */
export function scratch() {
  return mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), "case-"));
}

/** For a large package. The benchmarks have no sandbox to go past. */
export const load = globalThis.requireOnce ?? createRequire(import.meta.url);
