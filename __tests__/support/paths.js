import { existsSync, mkdtempSync, renameSync } from "node:fs";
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

let shared = process.env.TEST_SCRATCH;
const sharedPath = (name) => join((shared ??= scratch()), name);

export const findSharedFolder = (name) => [sharedPath(name)].find((path) => existsSync(path));

/** A folder that the first test file to need it makes, and the others share. */
export function sharedFolder(name, make) {
  const folder = sharedPath(name);
  if (!existsSync(folder)) {
    const draft = scratch();
    make(draft);
    try {
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(folder)) {
        throw error;
      }
    }
  }
  return folder;
}

/** The benchmarks use these files too. They get none of the suite's shortcuts, and measure what a user runs. */
export const IS_SUITE = process.env.TEST_COMPILE_CACHE !== undefined;

/** For a large package, or for what outlives a test file. The benchmarks have no sandbox to go past. */
export const load = globalThis.requireOnce ?? createRequire(import.meta.url);
