import { encodePath } from "../../../src/format/urls.ts";
import { acceptsGzip, isUnmodified } from "../http/conditions.ts";
import { inMemory, markGzipped, notModified, type Representation } from "../http/send.ts";
import { MEGABYTE, Memory } from "../storage/memory.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

// Finished responses, kept under their URL in memory and in the Cache API. Each is stamped with its
// release, and one with another stamp is resolved again: a purge only makes room.

const STAMP = "x-edge-release";
/** The Cache API obeys `Cache-Control`, so the one meant for browsers travels under this name. */
const FOR_BROWSERS = "x-edge-cache-control";
const EDGE_LIFETIME = "public, s-maxage=604800";
/** Cloudflare takes 16 KB of tags. A page with more fragments is covered by its stamp. */
const MAX_TAGS = 300;
/** Added by the cache; they would make a browser think its fresh copy old. */
const CACHE_HEADERS = [
  "age",
  "date",
  "expires",
  "last-modified",
  "cf-cache-status",
  "cache-tag",
  FOR_BROWSERS,
];

const remembered = new Memory<Representation>(8 * MEGABYTE, ({ content }) => content.length);

export class Finished {
  private readonly visit: Visit;
  private readonly url: string;
  private readonly stamp: string;

  constructor(visit: Visit, live: LiveRelease, path: string) {
    this.visit = visit;
    this.url = visit.url.origin + encodePath(live.ref.path + path);
    this.stamp = live.ref.id;
  }

  fromMemory(): Representation | undefined {
    return remembered.get(`${this.stamp} ${this.url}`);
  }

  /** Of any release. Ranges are left to the blobs, which have the identity form. */
  async fromCache(): Promise<{ isCurrent: boolean; respond: () => Response } | undefined> {
    const { request } = this.visit;
    const cached = request.headers.has("range") ? undefined : await this.visit.cached(this.url);
    if (!cached?.headers.has(FOR_BROWSERS)) {
      return undefined;
    }
    return {
      isCurrent: cached.headers.get(STAMP) === this.stamp,
      respond: () => replay(request, cached),
    };
  }

  keep({ status, headers, content }: Representation, bytes: Uint8Array, tags: string[]): void {
    remembered.set(`${this.stamp} ${this.url}`, {
      status,
      headers,
      content: inMemory(bytes, content),
    });
    // The site's own values of these would be lost on the way back.
    if (CACHE_HEADERS.some((name) => headers.has(name))) {
      return;
    }
    this.visit.cache(this.url, () => {
      const stored = new Headers(headers);
      stored.set(FOR_BROWSERS, headers.get("cache-control") ?? "");
      stored.set("cache-control", EDGE_LIFETIME);
      stored.set("cache-tag", tags.slice(0, MAX_TAGS).join(","));
      if (content.encoding === "gzip") {
        markGzipped(stored);
      }
      return new Response(bytes, { status, headers: stored, encodeBody: "manual" });
    });
  }
}

/** The runtime passes a gzipped body through untouched if the header stays, and inflates it if not. */
function replay(request: Request, cached: Response): Response {
  const headers = new Headers(cached.headers);
  const lifetime = headers.get(FOR_BROWSERS);
  for (const name of [...CACHE_HEADERS, "cache-control"]) {
    headers.delete(name);
  }
  if (lifetime) {
    headers.set("cache-control", lifetime);
  }
  if (headers.has("content-encoding") && !acceptsGzip(request)) {
    headers.delete("content-encoding");
    headers.delete("content-length");
    const etag = headers.get("etag");
    if (etag) {
      headers.set("etag", etag.replace(/^W\//, ""));
    }
  }
  if (isUnmodified(request, headers.get("etag"))) {
    return notModified(headers);
  }
  return new Response(request.method === "HEAD" ? null : cached.body, { headers });
}
