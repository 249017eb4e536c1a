import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { sum } from "../../base/batches.ts";
import { cacheFolder, type RunCache } from "../../base/cache-folder.ts";
import { digestOf } from "../../base/digest.ts";
import type { ReuseReport } from "./report.ts";
import { seal, unseal } from "./seal.ts";

/** Carries a version's file of renderings from one workflow run to the next. */
export interface RunsCache {
  restore(folder: string): Promise<void>;
  save(report: ReuseReport): Promise<void>;
  /** Later runs restore the newest entry, so an empty one takes the place of the others. */
  drop(): Promise<void>;
}

interface Scope {
  /** Tells a repository's sites and versions apart. */
  site: unknown;
  isPreview: boolean;
  secret: Buffer;
}

/** What it takes to save an entry, and then to restore it. */
const ROUND_TRIPS_SECONDS = 1;
const BYTES_PER_SECOND = 100e6;

export function runsCacheFor(runCache: RunCache, { site, isPreview, secret }: Scope): RunsCache {
  const sealed = cacheFolder("rendered-sealed");
  const [production, previews] = ["production", "preview"].map(
    (kind) => `rendered-${kind}-${digestOf(site)}-`,
  ) as [string, string];
  const own = isPreview ? previews : production;
  const inEmptyFolder = async (work: () => Promise<void>): Promise<void> => {
    rmSync(sealed, { recursive: true, force: true });
    mkdirSync(sealed, { recursive: true });
    try {
      await work();
    } finally {
      rmSync(sealed, { recursive: true, force: true });
    }
  };
  const upload = (): Promise<void> => runCache.save(sealed, `${own}${Date.now()}`);
  return {
    restore: (folder) =>
      inEmptyFolder(async () => {
        await runCache.restore(sealed, own, [...new Set([own, production])]);
        for (const name of readdirSync(sealed)) {
          await unseal(join(sealed, name), join(folder, name), secret);
        }
      }),
    async save({ cache, seconds, costs }) {
      const size = cache && statSync(cache, { throwIfNoEntry: false })?.size;
      // Without this entry the next run renders again what this one did, so the gap grows until it is worth closing.
      const saving = seconds - sum(costs.map((cost) => cost.seconds));
      if (size && saving > ROUND_TRIPS_SECONDS + size / BYTES_PER_SECOND) {
        await inEmptyFolder(async () => {
          await seal(cache, join(sealed, basename(cache)), secret);
          await upload();
        });
      }
    },
    drop: () =>
      inEmptyFolder(async () => {
        writeFileSync(join(sealed, "dropped"), "");
        await upload();
      }),
  };
}
