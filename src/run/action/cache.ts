import type { RunCache } from "../../base/cache-folder.ts";
import { messageOf } from "../../base/errors.ts";
import type { Reporter } from "../../base/reporter.ts";
import type { Options } from "../../options/table.ts";

function isOn({ cache }: Options): boolean {
  const { env } = process;
  const service = env.ACTIONS_RESULTS_URL ?? env.ACTIONS_CACHE_URL;
  return cache && Boolean(env.ACTIONS_RUNTIME_TOKEN) && Boolean(service);
}

function noting(reporter: Reporter): (error: unknown) => void {
  return (error) => {
    reporter.info(
      `The Actions cache is not available (${messageOf(error)}). That costs only speed.`,
    );
  };
}

export function runCacheFor(options: Options, reporter: Reporter): RunCache | undefined {
  const ours = (key: string): string => `jekyll-edge-${key}`;
  const cache: RunCache = {
    async restore(folder, key, prefixes = []) {
      const { restoreCache } = await import("@actions/cache");
      await restoreCache([folder], ours(key), prefixes.map(ours)).catch(noting(reporter));
    },
    async save(folder, key) {
      const { saveCache } = await import("@actions/cache");
      await saveCache([folder], ours(key)).catch(noting(reporter));
    },
  };
  return isOn(options) ? cache : undefined;
}
