import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../../base/cache-folder.ts";

// Where builds keep what they rendered. The plugin chooses a site's file in the folder.

const MAX_BYTES = 2 * 1024 ** 3;
const MAX_AGE_MS = 30 * 86_400_000;
const PRODUCTION = "rendered";
const PREVIEWS = "rendered-previews";

/** A preview starts from a copy of production's file, in `fallback`, and never writes there. */
export function foldersFor(isPreview: boolean): { folder: string; fallback?: string } {
  return isPreview
    ? { folder: cacheFolder(PREVIEWS), fallback: cacheFolder(PRODUCTION) }
    : { folder: cacheFolder(PRODUCTION) };
}

/** Deletes the files that were used longest ago, until the rest are within the bounds. */
export function trimFolders(): void {
  const files = [PRODUCTION, PREVIEWS]
    .map(cacheFolder)
    .filter((folder) => existsSync(folder))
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
