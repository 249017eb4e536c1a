import { FRONT_CACHE_BINDING, FRONT_CACHE_SECONDS } from "../../../src/format/marker.ts";
import { Refusal } from "../http/responses.ts";
import type { Visit } from "../visit.ts";
import { MAX_AGE_MS } from "./changing.ts";

// Workers Cache stands in front of the Worker, and keys by path and query alone: not by host or cookie.

const NOT_SHARED = /\b(?:private|no-store|no-cache)\b/i;
const FOR_SHARED_CACHES = /^(?:public|private|s-maxage|stale-)/i;
const DIRECTED_AT_CDNS = ["cdn-cache-control", "cloudflare-cdn-cache-control", "surrogate-control"];

/** Has the last word on what may be shared, over `_headers` too. */
export function limitSharing(visit: Visit, { status, headers }: Response): void {
  const hasFront = Boolean(visit.env[FRONT_CACHE_BINDING]);
  if (!hasFront && !visit.isPersonal) {
    return;
  }
  DIRECTED_AT_CDNS.forEach((name) => {
    headers.delete(name);
  });
  const given = headers.get("cache-control") ?? "no-cache";
  if (visit.isPersonal) {
    headers.set(
      "cache-control",
      `private, ${given.includes("no-store") ? "no-store" : "no-cache"}`,
    );
    if (!/\bcookie\b/i.test(headers.get("vary") ?? "")) {
      headers.append("vary", "Cookie");
    }
    return;
  }
  const seconds = Math.min(FRONT_CACHE_SECONDS, visit.sharedSeconds);
  // Without its tags it could not be purged.
  const isShared =
    [200, 304].includes(status) &&
    headers.has("cache-tag") &&
    !NOT_SHARED.test(given) &&
    !visit.isStale;
  const forBrowsers = given
    .split(/\s*,\s*/)
    .filter((directive) => !FOR_SHARED_CACHES.test(directive));
  const directives =
    isShared && seconds > 0
      ? ["public", ...forBrowsers, `s-maxage=${seconds}`]
      : ["private", ...forBrowsers];
  headers.set("cache-control", directives.join(", "));
}

export async function purgeFront(visit: Visit, tags: string[]): Promise<void> {
  if (!visit.env[FRONT_CACHE_BINDING] || tags.length === 0) {
    return;
  }
  // Until then another isolate may not have heard of the change, and would put the old page back.
  await scheduler.wait(MAX_AGE_MS);
  const result = await visit.frontCache?.purge({ tags }).catch((error: unknown) => {
    console.error(error);
  });
  if (!result?.success) {
    const reason = result?.errors.map(({ message }) => message).join("; ") ?? "it is not available";
    throw new Refusal(424, `Workers Cache was not purged: ${reason}. Try again in a minute.`);
  }
}
