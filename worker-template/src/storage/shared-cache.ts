import type { Visit } from "../visit.ts";

const LIFETIME_SECONDS = 7 * 86_400;
/** The free plan's daily writes run out, and then there is no use in trying each time. */
const REST_MS = 600_000;

let restingUntil = 0;

/**
 * Bytes that never go stale under their name, from the Cache API, else from `KV` if it is bound and
 * `everywhere` is set: that one reaches all data centres. Neither failing is an error.
 */
export async function recall(
  visit: Visit,
  name: string,
  everywhere: boolean,
): Promise<Uint8Array | undefined> {
  const near = await (
    await visit.cached(visit.cacheKey(name))
  )
    ?.arrayBuffer()
    .catch(() => undefined);
  if (near) {
    return new Uint8Array(near);
  }
  const far = everywhere
    ? await visit.env.KV?.get(keyOf(visit, name), "arrayBuffer").catch(() => undefined)
    : undefined;
  if (!far) {
    return undefined;
  }
  const bytes = new Uint8Array(far);
  remember(visit, name, bytes, false);
  return bytes;
}

export const FOR_GOOD = { "cache-control": "public, max-age=31536000" };

export function remember(visit: Visit, name: string, bytes: Uint8Array, everywhere: boolean): void {
  visit.cache(visit.cacheKey(name), () => new Response(bytes, { headers: FOR_GOOD }));
  const { KV } = visit.env;
  if (KV && everywhere && Date.now() > restingUntil) {
    visit.later(() =>
      KV.put(keyOf(visit, name), bytes, { expirationTtl: LIFETIME_SECONDS }).catch(
        (error: unknown) => {
          // Two data centres writing one key within a second is no reason to rest.
          restingUntil = String(error).includes("429") ? restingUntil : Date.now() + REST_MS;
        },
      ),
    );
  }
}

function keyOf(visit: Visit, name: string): string {
  return `cache/${visit.scope}/${name}`;
}
