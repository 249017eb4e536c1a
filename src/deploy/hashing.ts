import pLimit from "p-limit";
import { batches } from "../base/batches.ts";
import { interned } from "../base/text.ts";
import { secretsIn } from "../options/resolve.ts";
import { DEFAULT_SITE, type Options } from "../options/table.ts";
import { distinctive } from "../site/credentials.ts";
import { type ListedFile, listSite } from "../site/listing.ts";
import type { ScannedFile } from "../site/scan.ts";
import { FILES_PER_SCAN, servedOf } from "../site/site.ts";
import { Pool } from "./threads/pool.ts";
import { SCAN_FILES } from "./threads/tasks.ts";

/** A site with fewer files is hashed in less time than threads take to start. */
const MIN_THREADED_FILES = 3000;

/**
 * Lists and hashes a site's files. In a terminal the live release's settings say which files count, so this starts on
 * the run's own settings while the root is on its way, and keeps what it found in case they turn out to be the same.
 */
export class Hashing {
  readonly pool: Pool;
  readonly secrets: readonly string[];
  private listing?: { key: string; files: ListedFile[] };
  private readonly early = new Map<string, Promise<ScannedFile[]>>();
  private isSettled = false;

  constructor(entry: string, options: Options) {
    this.pool = new Pool(entry);
    this.secrets = distinctive(secretsIn(options));
  }

  get isLarge(): boolean {
    return (this.listing?.files.length ?? 0) >= MIN_THREADED_FILES;
  }

  /** `scripts` are the routes of those that every page is to have. A failure is left for the real reading to meet. */
  async startEarly(options: Options, scripts: readonly string[]): Promise<void> {
    try {
      const all = batches(servedOf(this.listed(options)), FILES_PER_SCAN);
      await pLimit(this.pool.size).map(all, async (files) => {
        if (!this.isSettled) {
          const scanning = this.scanNow(files, scripts);
          this.early.set(keyOf(files, scripts), scanning);
          await scanning;
          // The root may have come meanwhile.
          await new Promise(setImmediate);
        }
      });
    } catch {
      this.early.clear();
    }
  }

  list(options: Options): ListedFile[] {
    this.isSettled = true;
    return this.listed(options);
  }

  scan(files: ListedFile[], scripts: readonly string[]): Promise<ScannedFile[]> {
    const key = this.early.size > 0 ? keyOf(files, scripts) : "";
    const early = this.early.get(key);
    this.early.delete(key);
    return early ?? this.scanNow(files, scripts);
  }

  private listed({ site = DEFAULT_SITE, exclude = [] }: Options): ListedFile[] {
    const key = JSON.stringify([site, exclude]);
    this.listing =
      this.listing?.key === key ? this.listing : { key, files: listSite(site, exclude) };
    return this.listing.files;
  }

  private async scanNow(files: ListedFile[], scripts: readonly string[]): Promise<ScannedFile[]> {
    const { pool, secrets, isLarge } = this;
    const scans = await pool.run(
      SCAN_FILES,
      { files, scripts, secrets },
      isLarge ? "thread" : "here",
    );
    return files.flatMap((file, index) =>
      scans[index] ? { ...file, ...scans[index], type: interned(scans[index].type) } : [],
    );
  }
}

function keyOf(files: readonly ListedFile[], scripts: readonly string[]): string {
  return [...scripts, ...files.map(({ path }) => path)].join("\n");
}
