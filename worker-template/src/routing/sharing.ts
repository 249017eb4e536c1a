// The one place that decides which caches may keep an answer. It overrides `_headers` too.
import { FRONT_CACHE_BINDING, FRONT_CACHE_SECONDS } from "../../../src/shared/marker.ts";
import type { Visit } from "../visit.ts";

type Sharing =
  /** It depends on who asked. */
  | { with: "reader"; isKept: boolean }
  /** It is the same for all, but the front cache must not keep it. */
  | { with: "browsers" }
  | { with: "front-cache"; seconds: number };

const NOT_SHARED = /\b(?:private|no-store|no-cache)\b/i;
const FOR_SHARED_CACHES = /^(?:public|private|s-maxage|stale-)/i;
const DIRECTED_AT_CDNS = ["cdn-cache-control", "cloudflare-cdn-cache-control", "surrogate-control"];

/**
 * The Back button shows a cached page without a request, even after a sign-out. So on a private site a browser may
 * cache only these kinds of resource.
 */
const PARTS_OF_PAGES = ["style", "script", "font", "image"];

function sharingOf(visit: Visit, { status, headers }: Response): Sharing {
  const { cacheability, root, url, request, isSignedIn } = visit;
  if (cacheability.hasReader) {
    const destination = request.headers.get("sec-fetch-dest") ?? "";
    return { with: "reader", isKept: !isSignedIn || PARTS_OF_PAGES.includes(destination) };
  }
  // The front cache does not key by host, so it takes only what is made for the site's own.
  const isOwnHost = root?.address?.origin.endsWith(`//${url.hostname}`) ?? true;
  const seconds = Math.min(FRONT_CACHE_SECONDS, cacheability.lifetime);
  const isShared =
    isOwnHost &&
    seconds > 0 &&
    !cacheability.hasStaleCopy &&
    [200, 304].includes(status) &&
    // Without its tags it could not be purged.
    headers.has("cache-tag") &&
    !NOT_SHARED.test(headers.get("cache-control") ?? "no-cache");
  return isShared ? { with: "front-cache", seconds } : { with: "browsers" };
}

export function limitSharing(visit: Visit, response: Response): void {
  const sharing = sharingOf(visit, response);
  if (sharing.with !== "reader" && !visit.env[FRONT_CACHE_BINDING]) {
    return;
  }
  const { headers } = response;
  for (const name of DIRECTED_AT_CDNS) {
    headers.delete(name);
  }
  headers.set(
    "cache-control",
    cacheControlFor(sharing, headers.get("cache-control") ?? "no-cache"),
  );
  if (sharing.with === "reader" && !/\bcookie\b/i.test(headers.get("vary") ?? "")) {
    headers.append("vary", "Cookie");
  }
  if (sharing.with === "reader" && visit.cacheability.hasCondition) {
    headers.append("vary", "Accept-Language");
  }
}

function cacheControlFor(sharing: Sharing, given: string): string {
  const forBrowsers = given
    .split(/\s*,\s*/)
    .filter((directive) => !FOR_SHARED_CACHES.test(directive));
  switch (sharing.with) {
    case "reader":
      return `private, ${sharing.isKept && !given.includes("no-store") ? "no-cache" : "no-store"}`;
    case "browsers":
      return ["private", ...forBrowsers].join(", ");
    case "front-cache":
      return ["public", ...forBrowsers, `s-maxage=${sharing.seconds}`].join(", ");
  }
}
