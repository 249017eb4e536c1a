import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../../base/cache-folder.ts";
import { digestOf } from "../../base/digest.ts";
import type { JekyllRun } from "../jekyll.ts";
import { textOf } from "../lockfile.ts";
import { isFolder } from "../tree.ts";

// Where builds keep what they rendered. The plugin chooses a site's file in the folder.

const MAX_BYTES = 2 * 1024 ** 3;
const MAX_AGE_MS = 30 * 86_400_000;
const PRODUCTION = "rendered";
const PREVIEWS = "rendered-previews";

/** A preview starts from a copy of production's file, in `fallback`, and never writes there. */
export interface Folders {
  folder: string;
  fallback?: string;
}

export function foldersFor(isPreview: boolean): Folders {
  return isPreview
    ? { folder: cacheFolder(PREVIEWS), fallback: cacheFolder(PRODUCTION) }
    : { folder: cacheFolder(PRODUCTION) };
}

/** For jekyll-plugin/compiled.rb. Sites that name the same gems share one. */
export function bytecodeFile({ folder }: Folders, { gemfile, env }: JekyllRun): string {
  const named = gemfile ?? env.BUNDLE_GEMFILE;
  return join(folder, `bytecode-${digestOf(named ? textOf(named) : "")}`);
}

/** Deletes the files that were used longest ago, until the rest are within the bounds. */
export function trimFolders(): void {
  const files = [PRODUCTION, PREVIEWS]
    .map(cacheFolder)
    .filter(isFolder)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .flatMap((path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? [{ path, size: stats.size, usedAt: stats.mtimeMs }] : [];
    })
    .sort((a, b) => b.usedAt - a.usedAt);
  let total = 0;
  for (const { path, size, usedAt } of files) {
    total += size;
    if (total > MAX_BYTES || usedAt < Date.now() - MAX_AGE_MS) {
      rmSync(path, { force: true, recursive: true });
    }
  }
}
