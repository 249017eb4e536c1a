import { counted, someOf } from "../../base/wording.ts";
import type { Stats } from "../../hosts/analytics-queries.ts";
import { switchOn } from "../../options/naming.ts";

const FREE_REQUESTS_A_DAY = 100_000;
const NEAR_LIMIT = 0.8;
const LOW_HIT_RATE = 0.9;
const SLOW_MS = 300;
/** With fewer requests than this, the figures are too noisy to give advice on. */
const MIN_REQUESTS = 100;

export function adviceOn(stats: Stats, seconds: number): string[] {
  const { requests, readerRequests, hitRate, errors, regions, gaps } = stats;
  const slow = regions
    .filter(({ total, p95 }) => total >= MIN_REQUESTS && p95 > SLOW_MS)
    .map(({ name }) => name);
  const daily = Math.round((requests * 86_400) / seconds);
  return [
    requests === 0 &&
      `Nothing was recorded. Deploy with ${switchOn("analytics")}; figures take a minute or so to arrive.`,
    errors > 0 && `${counted(errors, "request")} failed. Run verify, and look at _edge/status.`,
    readerRequests >= MIN_REQUESTS &&
      (hitRate ?? 1) < LOW_HIT_RATE &&
      `Many requests read R2 or a source. Raise the ttl of fragments, run warm after a deploy, or deploy with ${switchOn("kv")}.`,
    slow.length > 0 &&
      `Readers near ${someOf(slow, 5)} wait long. A replica in their region would help.`,
    daily > FREE_REQUESTS_A_DAY * NEAR_LIMIT &&
      `At ${counted(daily, "request")} a day the site is near or past the free plan's limit. Raise cache_ttl, or move to Workers Paid.`,
    // The searches are not quoted here, since a summary shows advice as prose and they are strangers' text.
    gaps.length > 0 &&
      "Readers find nothing good for some searches. Write about those, or add synonyms.",
  ].filter((advice) => advice !== false);
}
