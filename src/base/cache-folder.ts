import { homedir } from "node:os";
import { join } from "node:path";

/** Where the program keeps what it installs for itself. */
export function cacheFolder(name: string): string {
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "jekyll-edge", name);
}

/** Carries a folder from one workflow run to the next. It changes only the speed, so it never fails. */
export interface RunCache {
  /** Failing `key`, it takes the newest entry whose key starts with one of the `prefixes`. */
  restore(folder: string, key: string, prefixes?: string[]): Promise<void>;
  save(folder: string, key: string): Promise<void>;
}
