import { KV_CACHE_PREFIX } from "../../../src/shared/marker.ts";
import { siteTag } from "../../../src/shared/tags.ts";
import type { Visit } from "../visit.ts";

const LIFETIME_SECONDS = 7 * 86_400;
/** How long writes to KV pause after an error, which usually means that the free plan's daily writes have run out. */
const REST_MS = 600_000;

let restingUntil = 0;

// The Cache API, which serves one data centre, and behind it `KV`, which reaches all. Neither failing
// is an error, and nothing that is one reader's may enter either.

export async function readCacheApi(visit: Visit, name: string): Promise<Uint8Array | undefined> {
  const response = await visit.cached(visit.cacheKey(name));
  const buffer = await response?.arrayBuffer().catch(() => undefined);
  return buffer && new Uint8Array(buffer);
}

export async function readKv(visit: Visit, name: string): Promise<Uint8Array | undefined> {
  const buffer = await visit.env.KV?.get(keyOf(visit, name), "arrayBuffer").catch(() => undefined);
  return buffer ? new Uint8Array(buffer) : undefined;
}

/** Bytes that never go stale under their name. KV is asked only if `everywhere` is set. */
export async function readShared(
  visit: Visit,
  name: string,
  everywhere: boolean,
): Promise<Uint8Array | undefined> {
  const near = await readCacheApi(visit, name);
  const far = !near && everywhere && !visit.isPrivate ? await readKv(visit, name) : undefined;
  if (far) {
    writeShared(visit, name, far, false);
  }
  return near ?? far;
}

/** The tag lets `erase` purge them. */
export function keptForAYear({ root }: Visit): Record<string, string> {
  return { "cache-control": "public, max-age=31536000", "cache-tag": siteTag(root?.name ?? "") };
}

export function writeShared(
  visit: Visit,
  name: string,
  bytes: Uint8Array,
  everywhere: boolean,
): void {
  visit.cache(visit.cacheKey(name), () => new Response(bytes, { headers: keptForAYear(visit) }));
  const { KV } = visit.env;
  if (KV && everywhere && !visit.isPrivate && Date.now() > restingUntil) {
    visit.later(() =>
      KV.put(keyOf(visit, name), bytes, { expirationTtl: LIFETIME_SECONDS }).catch(
        (error: unknown) => {
          // A 429 only means that two data centres wrote one key within a second. Any other error pauses writes.
          restingUntil = String(error).includes("429") ? restingUntil : Date.now() + REST_MS;
        },
      ),
    );
  }
}

function keyOf(visit: Visit, name: string): string {
  return `${KV_CACHE_PREFIX}${visit.scope}/${name}`;
}
