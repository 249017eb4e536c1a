import { ROOT_KEY } from "../../../src/format/blob.ts";
import { parseRoot, type Root } from "../../../src/format/root.ts";
import { FormatError } from "../../../src/format/stored.ts";
import { rootTag } from "../../../src/format/tags.ts";
import type { Visit } from "../visit.ts";
import { within } from "./memory.ts";

/** Ages count from the read of R2, so that memory and the Cache API do not add up. */
const MAX_AGE_MS = 2000;
/** Where a zone purge can evict the cached copy. The copy in memory still lasts only `MAX_AGE_MS`. */
const PURGEABLE_AGE_MS = 30_000;
/** From this long before a copy expires it is renewed in the background, so that few readers wait. */
const RENEW_AHEAD_MS = 500;
/** How long a reader waits for R2 when there is an older copy to fall back on. */
const PATIENCE_MS = 2000;
/** The cached copy outlives its use, to stand in while R2 fails. */
const FALLBACK_LIFETIME = "public, max-age=604800";
const READ_AT = "x-edge-read-at";

interface Copy {
  root: Root | undefined;
  readAt: number;
  usableUntil: number;
  isStale?: boolean;
}

let latest: Copy | undefined;
let renewal: Promise<Copy> | undefined;

/** The root, or nothing before the first deploy. `maxAge` can ask for a newer copy than is usual. */
export async function currentRoot(visit: Visit, maxAge: number): Promise<Root | undefined> {
  const fresh = maxAge < Infinity && Date.now() - (latest?.readAt ?? 0) >= maxAge;
  const timeLeft = fresh ? 0 : (latest?.usableUntil ?? 0) - Date.now();
  let copy = timeLeft > 0 ? latest : undefined;
  if (copy && timeLeft < RENEW_AHEAD_MS && !renewal) {
    visit.keepAlive(renew(visit, false));
  }
  copy ??=
    (renewal && !fresh ? await within(PATIENCE_MS * 2, renewal) : undefined) ??
    (await renew(visit, fresh));
  visit.isStale ||= copy.isStale === true;
  return copy.root;
}

async function renew(visit: Visit, fresh: boolean): Promise<Copy> {
  const loading = load(visit, fresh);
  renewal = loading;
  visit.keepAlive(loading);
  try {
    const copy = await loading;
    // A slow read must not put back an older root than a quick one has brought.
    latest =
      latest && latest.readAt > copy.readAt && latest.usableUntil > Date.now() ? latest : copy;
    return latest;
  } finally {
    renewal = undefined;
  }
}

async function load(visit: Visit, fresh: boolean): Promise<Copy> {
  const cached = await fromCache(visit);
  const isCurrent =
    cached &&
    cached.readAt >= (latest?.readAt ?? 0) &&
    cached.usableUntil - Date.now() > RENEW_AHEAD_MS;
  if (isCurrent && !fresh) {
    return cached;
  }
  const fallback = latest && latest.readAt >= (cached?.readAt ?? 0) ? latest : cached;
  if (!fallback?.root) {
    return fromBucket(visit);
  }
  const copy = await within(PATIENCE_MS, fromBucket(visit)).catch((error: unknown) => {
    if (error instanceof FormatError) {
      throw error;
    }
    console.error(error);
  });
  return copy ?? { ...fallback, usableUntil: Date.now() + MAX_AGE_MS, isStale: true };
}

async function fromCache(visit: Visit): Promise<Copy | undefined> {
  const response = await visit.cached(visit.cacheKey("root"));
  const root = await response
    ?.text()
    .then(parseRoot)
    .catch(() => undefined);
  if (!root) {
    return undefined;
  }
  const readAt = Number(response?.headers.get(READ_AT));
  const isPurgeable = root.address?.zone !== undefined && root.address.origin === visit.url.origin;
  const expiry = readAt + (isPurgeable ? PURGEABLE_AGE_MS : MAX_AGE_MS);
  return { root, readAt, usableUntil: Math.min(expiry, Date.now() + MAX_AGE_MS) };
}

async function fromBucket(visit: Visit): Promise<Copy> {
  const readAt = Date.now();
  const text = await (await visit.env.SITE.get(ROOT_KEY))?.text();
  if (text === undefined) {
    return { root: undefined, readAt, usableUntil: readAt };
  }
  const root = parseRoot(text);
  const headers = {
    "cache-control": FALLBACK_LIFETIME,
    "cache-tag": rootTag(root.name),
    [READ_AT]: String(readAt),
  };
  visit.cache(visit.cacheKey("root"), () => new Response(text, { headers }));
  return { root, readAt, usableUntil: readAt + MAX_AGE_MS };
}
