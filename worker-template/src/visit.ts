import type { Fit } from "../../src/shared/format/analytics.ts";
import { hash32 } from "../../src/shared/format/hash.ts";
import { EMPTY_OVERLAY } from "../../src/shared/format/overlay.ts";
import type { Region } from "../../src/shared/format/replicas.ts";
import type { Root } from "../../src/shared/format/root.ts";
import { FRONT_CACHE_BINDING, MARKER_BINDING, PRIVATE_BINDING } from "../../src/shared/marker.ts";
import { PREVIEWS_BINDING } from "../../src/shared/previews/preview-hosts.ts";
import { Cacheability } from "./cacheability.ts";
import { cookieIn } from "./http/cookies.ts";
import { globalScope } from "./http/global-scope.ts";
import { Invalidations } from "./invalidations.ts";

export interface Env extends Partial<Record<`REPLICA_${Uppercase<Region>}`, R2Bucket>> {
  SITE: R2Bucket;
  KV?: KVNamespace;
  ADMIN_TOKEN?: string;
  SESSION_SECRET?: string;
  SITE_PASSWORD?: string;
  [PRIVATE_BINDING]?: string;
  GITHUB_WEBHOOK_SECRET?: string;
  GITHUB_TOKEN?: string;
  HUB?: DurableObjectNamespace;
  METRICS?: AnalyticsEngineDataset;
  [FRONT_CACHE_BINDING]?: string;
  [MARKER_BINDING]?: string;
  [PREVIEWS_BINDING]?: string;
}

/** What Workers Free allows a request, in Cache API calls and fetches together. */
const SUBREQUESTS = 50;
/** Subrequests that the Cache API may not use, reserved for unforeseen fetches: a redirect, or the keys of a JWT. */
const SPARE_FETCHES = 6;
/** `caches.default` is the zone's own cache, where the public could reach an entry, or put one. */
const CACHE_NAME = "jekyll-edge";
const NO_INVALIDATIONS = new Invalidations();
/** Deferred work waits this long, so that the response is sent before that work competes for the CPU. */
const DEFER_MS = 3;

export type Context = Pick<ExecutionContext, "waitUntil" | "cache">;

/** One request, and what answering it has taken so far. */
export class Visit {
  readonly request: Request;
  readonly env: Env;
  readonly url: URL;
  readonly cacheability = new Cacheability();
  root: Root | undefined;
  overlay = EMPTY_OVERLAY;
  invalidations = NO_INVALIDATIONS;
  /** What this request may read is not for everyone, so none of it goes into the Cache API or KV, or comes from there. */
  isPrivate = false;
  /** A browser's session has opened a private site. */
  isSignedIn = false;
  /** R2 is failing, and an older copy of the root stands in. */
  isRootStale = false;
  /** A fork's preview, which may not make the Worker fetch anything. */
  isUntrusted = false;
  /** Content came from R2 or a source, or what was cached had been invalidated. */
  isMiss = false;
  /** An asset was asked for by a name that this isolate's releases do not have. */
  hasUnknownName = false;
  /** For each release that this request has read, the ETags that its packs must have. */
  readonly packEtags = new Set<ReadonlyMap<string, string | undefined>>();
  /** Present once no bucket had a blob whole. It settles when that is on record, or the root has proved to be outdated. */
  lostBlob: Promise<unknown> | undefined;
  setCookie: string | undefined;
  /** What a search found, and in which version if the request named one. */
  search: { results: number; fit: Fit; version?: string } | undefined;
  /** Looks up whether the path is a file's own, and not one that only a rule answers. */
  namesFile: (() => Promise<boolean>) | undefined;
  private readonly context: Context;
  private namedCache: Promise<Cache> | undefined;
  private subrequests = 0;
  private reserved = SPARE_FETCHES;
  private isFinished = false;
  private readonly unsettled: Promise<unknown>[] = [];
  private readonly deferred: (() => Promise<unknown>)[] = [];

  constructor(request: Request, env: Env, context: Context) {
    this.request = request;
    this.env = env;
    this.context = context;
    this.url = new URL(request.url);
  }

  /** Differs between sites, and between builds of the Worker. */
  get scope(): number {
    return hash32(this.env[MARKER_BINDING] ?? "");
  }

  get frontCache(): CacheContext | undefined {
    return this.context.cache;
  }

  /** Reading one makes the answer this reader's alone. */
  cookie(name: string): string | undefined {
    return cookieIn(this.readerHeader("cookie"), name);
  }

  /** A header that the answer's content will depend on. That makes the answer this reader's alone. */
  readerHeader(name: string): string {
    this.cacheability.addReader();
    return this.request.headers.get(name) ?? "";
  }

  /** Reserves subrequests for fetches to come. A page can do without the Cache API, but not without its sources. */
  expectFetches(count: number): void {
    this.reserved += count;
  }

  fetch(url: string, init: RequestInit): Promise<Response> {
    this.reserved = Math.max(this.reserved - 1, 0);
    return this.subrequests++ < SUBREQUESTS
      ? fetch(url, init)
      : Promise.reject(new Error("The request has made all the fetches that it may."));
  }

  private openCache(): Promise<Cache> {
    return (this.namedCache ??= caches.open(CACHE_NAME));
  }

  private takeCacheCall(): boolean {
    if (this.subrequests + this.reserved >= SUBREQUESTS) {
      return false;
    }
    this.subrequests++;
    return true;
  }

  /** The Cache API keys by URL. This makes one, for something other than a page. */
  cacheKey(name: string): string {
    return `${this.url.origin}/_edge/cache/${this.scope}/${name}`;
  }

  /** The Cache API only ever makes things quicker: past its quota, or failing, it is a miss. */
  async cached(key: string, headers?: HeadersInit): Promise<Response | undefined> {
    if (this.isPrivate || !this.takeCacheCall()) {
      return undefined;
    }
    return this.openCache()
      .then((cache) => cache.match(headers ? new Request(key, { headers }) : key))
      .catch(() => undefined);
  }

  /**
   * Writes to the Cache API after the response is sent. A private site caches only the root, which holds no content and
   * must replace a copy from when the site was public.
   */
  cache(key: string, response: () => Response | Promise<Response>, { isRoot = false } = {}): void {
    this.later(async () => {
      if ((isRoot || !this.isPrivate) && this.takeCacheCall()) {
        await (await this.openCache()).put(key, await response());
      }
    });
  }

  /** Puts work off until the answer is on its way. */
  later(work: () => Promise<unknown>): void {
    if (this.isFinished) {
      this.keepAlive(work());
    } else {
      this.deferred.push(work);
    }
  }

  /** Lets work finish even if the reader leaves. Its failure is not the reader's concern. */
  keepAlive(work: Promise<unknown>): void {
    // A search has dozens of loads, and each call of `waitUntil` costs CPU, so one call covers all that overlap.
    if (this.unsettled.push(work.catch(() => undefined)) === 1) {
      this.context.waitUntil(this.settle());
    }
  }

  private async settle(): Promise<void> {
    for (const work of this.unsettled) {
      await work;
    }
    this.unsettled.length = 0;
  }

  /** Starts the deferred work, the latest first, since that is caching the finished response, which is worth most. The warm-up's is dropped, so that it writes to no shared cache. */
  finish(): void {
    if (globalScope.isRunning) {
      return;
    }
    this.isFinished = true;
    if (this.deferred.length > 0) {
      const start = (): Promise<unknown> =>
        Promise.allSettled(this.deferred.reverse().map(async (work) => work()));
      this.keepAlive(scheduler.wait(DEFER_MS).then(start));
    }
  }
}
