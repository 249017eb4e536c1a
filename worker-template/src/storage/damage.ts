// Reads of packs that failed are recorded in the bucket, so that the status of any isolate, and the next deploy, know of them.
import { DAMAGE_KEY, packKey, ROOT_KEY, shortEtag } from "../../../src/shared/format/blob.ts";
import { type FailedRead, parseDamage } from "../../../src/shared/format/damage.ts";
import { type Region, replicaBinding } from "../../../src/shared/format/replicas.ts";
import { writesIn } from "../../../src/shared/format/root.ts";
import type { Env, Visit } from "../visit.ts";
import { MEGABYTE, Memory } from "./memory.ts";
import { rewrite } from "./rewrite.ts";

/**
 * The most failures that are recorded, and so the most writes that readers can cause between two writes of the root.
 */
const MAX_FAILED_READS = 16;
/** How often an isolate checks that a fault is still recorded. */
const REST_MS = 10_000;

export type Fault = Pick<FailedRead, "pack" | "region" | "found">;

const recorded = new Memory<{ until: number }>(MEGABYTE / 8, () => 0);

export function bucketIn(env: Env, region: Region | undefined): R2Bucket | undefined {
  return region === undefined ? env.SITE : env[replicaBinding(region)];
}

/** A pack that is gone because the root has moved on is no damage, and nor is one that a replica has yet to catch up on. */
export async function recordFaults(
  visit: Visit,
  faults: readonly Fault[],
  { isLost }: { isLost: boolean },
): Promise<void> {
  const { root: known } = visit;
  const root = known?.writes[0];
  const isBehind = ({ region }: Fault): boolean =>
    known?.replicas?.some((replica) => replica.region === region && replica.behind) ?? false;
  const failed = faults
    .filter((fault) => !isBehind(fault))
    .map((fault) => ({ ...fault, isLost, root: root ?? "" }));
  if (failed.length === 0) {
    return;
  }
  const key = JSON.stringify(failed);
  if ((recorded.get(key)?.until ?? 0) > Date.now()) {
    return;
  }
  recorded.set(key, { until: Date.now() + REST_MS });
  const [latest] = writesIn(await (await visit.env.SITE.get(ROOT_KEY))?.text());
  if (latest === root) {
    await rewrite(visit.env.SITE, DAMAGE_KEY, (text) => {
      const before = parseDamage(text);
      const after = failed.reduce(withFailedRead, before);
      return after === before ? undefined : JSON.stringify(after);
    });
  }
}

/** A full list takes a new entry only in place of one that was recorded under an earlier root. */
function withFailedRead(all: FailedRead[], read: FailedRead): FailedRead[] {
  const same = all.find(({ pack, region }) => pack === read.pack && region === read.region);
  const isKnown = same && same.found === read.found && (same.isLost || !read.isLost);
  const rest = all.filter((other) => other !== same);
  const oldest =
    rest.length < MAX_FAILED_READS ? undefined : rest.find(({ root }) => root !== read.root);
  const kept = rest.filter((other) => other !== oldest);
  return isKnown || kept.length >= MAX_FAILED_READS ? all : [...kept, read];
}

export async function failedReads({ env }: Visit): Promise<FailedRead[]> {
  return parseDamage(await (await env.SITE.get(DAMAGE_KEY))?.text());
}

/** Whether the pack is as it was when its read failed. Someone may have put it back since. */
export async function isStillSo({ env }: Visit, { pack, region, found }: Fault): Promise<boolean> {
  const bucket = bucketIn(env, region);
  // No object has this ETag, so no body is sent.
  const object = await bucket?.get(packKey(pack), { onlyIf: { etagMatches: "0" } });
  return bucket !== undefined && (object ? shortEtag(object.etag) : undefined) === found;
}
