import { randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { digestOf } from "../base/digest.ts";
import { messageOf } from "../base/errors.ts";
import type { Reporter } from "../base/reporter.ts";
import type { Options } from "../options/table.ts";
import { ReadCache } from "../release/read-cache.ts";

/** Longer than this, and reading the bucket would have been quicker. */
const RESTORE_TIMEOUT_MS = 5_000;

/** Runs the work with the reads that earlier runs kept. No failure here is more than a note. */
export async function withReadCache<T>(
  options: Options,
  reporter: Reporter,
  work: (cache?: ReadCache) => Promise<T>,
): Promise<T> {
  const { env } = process;
  const hasService =
    env.ACTIONS_RUNTIME_TOKEN && (env.ACTIONS_RESULTS_URL ?? env.ACTIONS_CACHE_URL);
  if (!options.cache || options.command !== "deploy" || !hasService) {
    return work();
  }
  const actions = await import("@actions/cache");
  const prefix = `jekyll-edge-${digestOf([options.name, options.bucket, options.version])}-`;
  const folder = join(env.RUNNER_TEMP ?? tmpdir(), `${prefix}reads`);
  const orNote = (error: unknown): void => {
    reporter.info(
      `The Actions cache is not available (${messageOf(error)}). That costs only speed.`,
    );
  };

  await reporter.group("Restore cached reads", async () => {
    const limits = { timeoutInMs: RESTORE_TIMEOUT_MS, segmentTimeoutInMs: RESTORE_TIMEOUT_MS };
    await actions.restoreCache([folder], prefix, [prefix], limits).catch(orNote);
  });
  const cache = new ReadCache(folder);
  const result = await work(cache);
  if (cache.grew && !options.dryRun) {
    await reporter.group("Save cached reads", async () => {
      try {
        cache.prune();
        // Entries are immutable, so each save needs a key of its own.
        await actions.saveCache([folder], prefix + randomBytes(8).toString("hex"));
      } catch (error) {
        orNote(error);
      }
    });
  }
  return result;
}
